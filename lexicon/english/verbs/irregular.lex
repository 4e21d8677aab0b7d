format 1
# Irregular forms of verbs, model-written.

irregular third: have has, do does, go goes, undo undoes, redo redoes, outdo outdoes, overdo overdoes,
  undergo undergoes, forgo forgoes, forego foregoes, echo echoes, veto vetoes, torpedo torpedoes,
  quiz quizzes, stomach stomachs, radio radios

irregular ing: singe singeing, dye dyeing, age ageing/aging, eye eyeing/eying, queue queuing/queueing,
  binge bingeing/binging, canoe canoeing, hoe hoeing, shoe shoeing, tiptoe tiptoeing, ski skiing,
  panic panicking, picnic picnicking, mimic mimicking, frolic frolicking, traffic trafficking

## One form throughout

irregular past participle: bet bet bet, bid bid/bade bid/bidden, broadcast broadcast broadcast,
  burst burst burst, cast cast cast, cost cost cost, cut cut cut, fit fit/fitted fit/fitted,
  forecast forecast/forecasted forecast/forecasted, hit hit hit, hurt hurt hurt,
  input input/inputted input/inputted, knit knit/knitted knit/knitted, let let let, misread misread misread,
  offset offset offset, outbid outbid outbid, output output output, proofread proofread proofread, put put put,
  quit quit quit, read read read, recast recast recast, reread reread reread, reset reset reset, rid rid rid,
  set set set, shed shed shed, shut shut shut, slit slit slit, split split split, spread spread spread,
  sublet sublet sublet, thrust thrust thrust, typeset typeset typeset, undercut undercut undercut,
  upset upset upset, beset beset beset, wed wed/wedded wed/wedded, wet wet/wetted wet/wetted,
  sweat sweated/sweat sweated, bust bust/busted bust/busted

## The past and the participle alike

irregular past participle: behold beheld beheld, bend bent bent, beseech beseeched/besought beseeched/besought,
  bind bound bound, bleed bled bled, breed bred bred, bring brought brought, build built built,
  burn burned/burnt burned/burnt, buy bought bought, catch caught caught, cling clung clung,
  creep crept crept, deal dealt dealt, dig dug dug, dream dreamed/dreamt dreamed/dreamt,
  dwell dwelt/dwelled dwelt/dwelled, feed fed fed, feel felt felt, fight fought fought, find found found,
  flee fled fled, fling flung flung, foretell foretold foretold, grind ground ground,
  hang hung/hanged hung/hanged, have had had, hear heard heard, hold held held, keep kept kept,
  kneel knelt/kneeled knelt/kneeled, lay laid laid, lead led led, lean leaned/leant leaned/leant,
  leap leaped/leapt leaped/leapt, learn learned/learnt learned/learnt, leave left left, lend lent lent,
  light lit/lighted lit/lighted, lose lost lost, make made made, mean meant meant, meet met met,
  mishear misheard misheard, mislay mislaid mislaid, mislead misled misled,
  misspell misspelled/misspelt misspelled/misspelt, misunderstand misunderstood misunderstood,
  outsell outsold outsold, outshine outshone outshone, overfeed overfed overfed, overhang overhung overhung,
  overhear overheard overheard, overlay overlaid overlaid, overpay overpaid overpaid,
  overshoot overshot overshot, oversleep overslept overslept, overspend overspent overspent, pay paid paid,
  plead pleaded/pled pleaded/pled, prepay prepaid prepaid, rebuild rebuilt rebuilt, remake remade remade,
  rend rent rent, repay repaid repaid, resell resold resold, resend resent resent, retell retold retold,
  rethink rethought rethought, rewind rewound rewound, say said said, seek sought sought, sell sold sold,
  send sent sent, shine shone/shined shone/shined, shoe shod shod, shoot shot shot, sit sat sat,
  babysit babysat babysat, sleep slept slept, slide slid slid, sling slung slung, slink slunk slunk,
  smell smelled/smelt smelled/smelt, sneak sneaked/snuck sneaked/snuck, speed sped/speeded sped/speeded,
  spell spelled/spelt spelled/spelt, spend spent spent, spill spilled/spilt spilled/spilt, spin spun spun,
  spit spat/spit spat/spit, spoil spoiled/spoilt spoiled/spoilt, stand stood stood, stick stuck stuck,
  sting stung stung, strike struck struck/stricken, string strung strung, sweep swept swept,
  swing swung swung, teach taught taught, tell told told, think thought thought, unbind unbound unbound,
  underpay underpaid underpaid, understand understood understood, unwind unwound unwound,
  uphold upheld upheld, waylay waylaid waylaid, weep wept wept, win won won, wind wound wound,
  withhold withheld withheld, withstand withstood withstood, wring wrung wrung,
  panic panicked panicked, picnic picnicked picnicked, mimic mimicked mimicked, frolic frolicked frolicked,
  traffic trafficked trafficked

## A participle of its own

irregular past participle: arise arose arisen, awake awoke awoken, bear bore borne/born, beat beat beaten,
  become became become, befall befell befallen, beget begot begotten, begin began begun, bite bit bitten,
  blow blew blown, break broke broken, browbeat browbeat browbeaten, choose chose chosen,
  cleave cleaved/cleft/clove cleaved/cleft/cloven, come came come, dive dived/dove dived, do did done,
  draw drew drawn, drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, fly flew flown,
  forbear forbore forborne, forbid forbade forbidden, forego forewent foregone, foresee foresaw foreseen,
  forget forgot forgotten, forgive forgave forgiven, forgo forwent forgone, forsake forsook forsaken,
  forswear forswore forsworn, freeze froze frozen, get got got/gotten, give gave given, go went gone,
  grow grew grown, hew hewed hewn/hewed, hide hid hidden, interweave interwove interwoven, know knew known,
  lie lay/lied lain/lied, mistake mistook mistaken, mow mowed mowed/mown, outdo outdid outdone,
  outgrow outgrew outgrown, outrun outran outrun, overcome overcame overcome, overdo overdid overdone,
  overdraw overdrew overdrawn, overeat overate overeaten, override overrode overridden,
  overrun overran overrun, oversee oversaw overseen, overtake overtook overtaken,
  overthrow overthrew overthrown, overwrite overwrote overwritten, partake partook partaken,
  prove proved proved/proven, disprove disproved disproved/disproven, redo redid redone,
  redraw redrew redrawn, rerun reran rerun, retake retook retaken, rewrite rewrote rewritten,
  ride rode ridden, ring rang rung, rise rose risen, run ran run, saw sawed sawed/sawn, see saw seen,
  sew sewed sewn/sewed, shake shook shaken, shave shaved shaved/shaven, shear sheared sheared/shorn,
  show showed shown, shrink shrank shrunk, sing sang sung, sink sank sunk, slay slew slain,
  smite smote smitten, sow sowed sown/sowed, speak spoke spoken, spring sprang sprung, steal stole stolen,
  stink stank stunk, strew strewed strewn, stride strode stridden, strive strove/strived striven/strived,
  swear swore sworn, swell swelled swollen/swelled, swim swam swum, take took taken, tear tore torn,
  throw threw thrown, tread trod trodden, undergo underwent undergone, underlie underlay underlain,
  undertake undertook undertaken, underwrite underwrote underwritten, undo undid undone,
  unfreeze unfroze unfrozen, wake woke woken, wear wore worn, weave wove/weaved woven/weaved,
  withdraw withdrew withdrawn, write wrote written, beware - -
