format 1
# Plain transitive verbs and verbs of relation. Model-written.

## An agent acts: Kim conducted the trial

transitive: access audit authenticate auction bankrupt brainstorm budget censor chair chart clone code colonize combat
  commemorate commit conduct configure contest copyright critique cultivate curate debunk deploy disclaim dial
  duplicate enumerate exert fake flaunt flunk format grade harbour harbor inaugurate index inject institute insure
  juggle launder log map misplace mislay misspell misuse model moderate number outlaw overdo overcook overrule
  paraphrase perfect photocopy plagiarize plot preview prescribe prioritize proofread publicize quantify reassess
  rebut redeem reinstate reinvent relive remedy replay replicate repress reschedule reset resell restate retract reuse
  revisit revoke sanction schedule screen shuffle sign spell subsidize tag tailor transcribe transplant tune tweak
  underwrite uphold vaccinate veto weigh zap retell retake reassemble reclassify redefine redistribute refill reload
  repaint reprint resend overwrite unfasten disassemble deconstruct commercialize democratize digitize domesticate
  harmonize vet lubricate
handling: annex annotate calibrate cash embezzle enact feign finalize forgo forego itemize levy mortgage perpetrate
  ratify repeal rescind waive wage reinstall renegotiate uninstall
intransitive~1: advertise dial juggle sign spell brainstorm budget code model
object-to: tailor prescribe advertise copy
object-for: schedule prescribe budget reserve design
object-on: exert levy model base test
object-in: base ground
object-from: copy
object-with: diagnose
verb <agent:DP; theme:DP purpose:object-inf>: design schedule destine doom
object-to: doom
into-pp: hack
for-pp: advertise sign
in-alone out-alone off-alone on-alone~1 <agent:DP[animate]; particle:Prt["in" "on"] goal:PP["to"]> into-pp: sign log
transitive: price time mishear rerun overfeed overshoot forswear stomach orient

## Anything may be the subject: the law affects Kim

causative: accommodate aid assist support back benefit bridge complement compromise contradict cloud defy defeat
  denote designate detail dominate dwarf eclipse embody encompass engulf envelop exemplify exceed face favour favor
  feature fulfil fulfill honour impact incorporate incur infringe inhabit invoke justify merit mirror miss neglect
  occupy outline outnumber outweigh overcome override overshadow overlook parallel permeate pervade power promote
  resist resolve risk span substantiate supersede supplement surpass symbolize symbolise transcend trap undergo
  underlie underline underpin underscore violate warrant withstand avoid ignore detect measure monitor track store
  process analyze analyse reject accept adjoin border flank await beset breach corroborate disprove discredit
  implicate incriminate exonerate vindicate perpetuate propagate rival shade strain tackle tax test confront rate
  compile express achieve employ utilize utilise implement enforce handle retain possess hasten forestall foil
  frustrate reward punish quell instil instill foreshadow herald typify confine star showcase spotlight
authoring <cause:DP[thing]; theme:DP[inanimate]>~1 <cause:DP[thing]; theme:DP[animate]>~2: attack invade
authoring: summarize summarise examine explore discuss cite refute recommend criticize criticise praise
verb <cause:cause; theme:DP[abstract] (goal:PP["to" "for"])> putting~2: pose
processing: avert quench dispel engender
intransitive~1 for-pp~1: pose
verb <theme:DP; goal:path> <agent:DP; particle:Prt["up"] theme:PP["to"]>: face
up-alone off-alone down-alone away-alone out-alone up-object <theme:DP; goal:path>~1 directing~1: back
verb <agent:DP; theme:PP["at" "to" "towards" "toward"]> <agent:DP; goal:path> intransitive object-at directing~1
  out-object <agent:DP; particle:Prt["out"] (goal:PP["to"]) theme:that-clause|question>
  <agent:DP; particle:Prt["out"] theme:DP goal:PP["to"]>: point
causative: approximate epitomize personify belie evidence betray grip greet welcome fund finance host locate print
  scan compute calculate issue feed throw shoot kick pick wrap collect gather obtain acquire assign select invite
  answer record register simulate encode filter trace seal water wash rub scrape tickle pinch squeeze trample oppose
  report announce recognize recognise deny estimate forecast anticipate recall
authoring: award promise mock endorse advocate review assess evaluate study acknowledge claim propose
processing: accomplish attain encrypt

## Relations, without a passive: Kim resembles Ben, *Ben is resembled

stative: resemble lack equal
causative: contain comprise constitute
stative emission causative~1 placing~1 object-with~1 in-alone <theme:DP; goal:PP["into" "with" "in"]>
  <theme:DP; particle:Prt["in"] goal:PP["with"]>: fit
# it weighs ten pounds
measuring: weigh measure total average number
object-against: weigh measure balance pit
verb <theme:DP; goal:PP["on" "upon"]>~1: weigh
object-drop: score
verb <theme:DP; standard:PP["as" "among" "above" "below"]>: rank count rate
verb <theme:DP; source:PP["from"] goal:PP["to"]> <theme:DP; domain:PP["over" "between" "across"]>: range vary

## Relations through a preposition: it depends on Kim

verb <theme:cause; goal:PP["on" "upon"]>: depend rely hinge count border verge impinge impact thrive
verb <theme:DP; goal:PP["on" "upon"] ground:PP["for"]>: depend rely
determining~1 <theme:DP[abstract]>~1 <expletive:it; theme:question|PP["on"]>: depend
verb <theme:cause; goal:PP["of" "in"]>: consist
verb <theme:cause; goal:PP["to"]>: amount pertain correspond conform respond react equate point
verb <theme:cause; goal:PP["for"]>: account compensate qualify
verb <theme:cause; goal:PP["from"]>: detract
verb <theme:DP; goal:PP["with"]>: comply
verb <theme:DP; goal:PP["around"]>: revolve centre center rotate
verb <agent:DP; theme:PP["by"]>: abide
of-pp: dispose
emission~1: respond react
verb <theme:DP; goal:PP["of"]>~1: smack admit allow
verb <theme:DP; goal:PP["into" "onto" "on to"]>~1: open feed latch look
verb <theme:DP; goal:PP["on"]>~1: ride hang
verb <theme:DP; goal:PP["with"]>~1: meet
from-pp~1: hail
on-pp~1: inform hit
to-pp~1: stoop
for-pp~1: grab cover owe radio
at-pp~1: bristle nip scrape tear
object-of~1: starve break
object-into~1: charm absorb induct
object-to~1: awaken wake couple pledge commend peg
verb <theme:DP; result:subject-AP>~1: test plead

## Agents that may be texts, ideas, institutions or machines

# the article unmasks him; the theory evades the issue
verb <cause:cause[sort=abstract|event|clause]; theme:DP>~1: vilify glorify unmask condemn denounce ridicule disarm
  brainwash evade dodge master seize grab color colour presume emulate imitate mimic copy commemorate celebrate honor
  honour flatter tease exploit manipulate conquer overpower subdue nurture engage exercise inform postulate posit
  assert seek want reconcile contemplate consider investigate question challenge attempt adopt advertise record
  document chart map model recount relate narrate convey voice articulate list name label govern outdo outperform
  overtake bypass sidestep visit forsake desert abandon obey disobey deliver compel demand urge redeem reinstate
  repeal revoke uphold outlaw legitimize sanction license authorize authorise excuse pardon blame accuse convict
  defend insure tempt distinguish preoccupy rob cheat oppress enslave torture assault assail reinvent redefine
  recreate reconstruct reproduce replicate duplicate quantify index rank judge view picture envisage foresee
  underestimate overestimate disregard misinterpret omit skip synthesize pioneer inaugurate institute combat fight
verb <cause:DP[thing]; theme:DP[inanimate]>~1: execute dispense synthesize emulate imitate mimic copy duplicate
  replicate reproduce commemorate orbit circle ascend descend climb traverse navigate overtake outperform outrun
  bypass hug embrace cradle clasp caress lash whip rake bleach lubricate digest swallow devour inhale exhale breathe
  contact admit fetch seek spot sense recognize recognise identify record film photograph map log index sort convey
  broadcast dial tag visit deploy spear nudge lick wave wash flush
# it pleases the senses, depresses prices
processing~1: please delight excite aggravate depress perturb offend irritate agitate stun dazzle astonish baffle
  torment afflict exalt invigorate energize rouse appease pacify tire shame trouble frustrate gratify charm
handling~1: total retire ground bank economize
