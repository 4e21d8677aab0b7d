format 1
# The core adjectives of English, written by a model. An adjective listed here hides its WordNet entry.
# `short` marks those that take -er and -est, and is repeated wherever such a word is listed.

## Adjectives without complements

# A tall tree, a taller tree; the tree is tall.
short adjective: able angry bad bald big bitter black bland blank bleak blind blond bloody blue blunt bold bossy
  brave brief bright brisk broad brown bumpy busy calm chilly classy clean clear clever close cloudy clumsy coarse
  cold common cool corny cosy cozy crazy creamy creepy crisp crude cruel crunchy curly cute damp dark deadly deaf
  dear deep dense dim dirty dizzy dry dull dumb dusty early empty faint fair fancy far fast fat fierce filthy fine
  firm fit flat fluffy foggy frail frank free fresh friendly full funny fuzzy gentle glad gloomy grand grave gray
  greasy greedy green grey grim gross grumpy guilty hairy handsome handy happy harsh hasty healthy heavy high hollow
  holy hot huge humble hungry icy ill itchy juicy keen kind lame large late lazy lean lengthy light likely little
  lively lonely long loose loud lousy lovely low lucky mad mean mellow merry messy mighty mild moist muddy narrow
  nasty naughty near neat new noble noisy odd oily old pale pink plain plump polite poor pretty pricey proud pure
  quiet rainy rare raw ready red rich ripe rocky rough round rude rusty sad salty sandy sane scarce severe sexy
  shabby shady shaky shallow sharp shiny short shrewd shy sick silly skinny sleek sleepy slender slick slight slim
  slippery sloppy slow sly small smart smelly smooth sneaky snowy soft sore sorry sound sour sparse speedy spicy
  stale steady steep stern sticky stiff still stormy stout strange strict strong stupid sturdy subtle sunny sure
  sweaty sweet swift tall tame tasty tender tense thick thin thirsty tidy tight tiny trendy true ugly unhappy
  unhealthy unlucky vague vain vast warm weak wealthy weary weird wet white wide wild windy wise witty worthy yellow
  young yummy

# A careful driver, a more careful driver; the driver is careful.
adjective: abnormal abrupt absolute abstract abundant academic accidental accurate actual acute additional
  administrative adorable adult advanced adverse aesthetic affordable aggressive agricultural alert alien
  alternative ambiguous ambitious ample ancient annual anonymous antique apt arbitrary armed arrogant artificial
  artistic athletic atomic authentic automatic average bankrupt bare basic beige beloved biased biological blonde
  broken brutal caring casual chaotic charming cheerful chemical chronic civil civilian civilized classic classical
  clinical closed cognitive coherent collective colonial colorful colourful commercial compact competitive complete
  complex comprehensive concise concrete confidential conservative considerable constant contemporary continuous
  controversial conventional corporate corrupt countless creative criminal crooked cultural current cynical daily
  dated dead decent defective defensive definite deliberate delicate demanding democratic detailed digital diligent
  direct disabled distinguished diverse divine domestic dominant double dramatic drunk dual dynamic eastern economic
  educated educational elaborate elderly electric electrical electronic elegant elementary emotional endless
  energetic enormous environmental established eternal ethnic even~2 everyday evil exact excessive exclusive
  exhausted existing exotic experimental explicit exquisite extensive external extra extraordinary extreme fabulous
  fake fatal favorable favorite favourable favourite federal female feminine fertile final financial finite fixed
  flexible formal fragile frequent frozen full-time functional fundamental further future~1 gay general generic
  genetic genuine giant gifted gigantic global glorious golden good-looking gorgeous graceful gradual grammatical
  handmade harmless helpless hidden high-quality hilarious historic historical homeless homemade horizontal hourly
  human humid humorous idle imaginary immediate immense imperial impressive inadequate incoming incomplete indirect
  individual industrial inexpensive infinite influential informal initial injured innovative insane inside~1
  instant~1 intact intellectual intelligent intense intensive interactive intermediate internal international
  intimate invalid irregular jolly junior key~1 last lawful leading~1 left~1 legitimate liberal linguistic liquid
  literal literary live~1 local long-term lost luxurious magic magical magnetic magnificent major male manual
  marginal marine masculine massive mature maximum mechanical medical medieval mediocre medium mental military
  minimal minimum minor miserable mixed mobile model~2 moderate modern modest monthly moral multiple musical mutual
  mysterious naked national negative neutral next northern notable novel nuclear numerous objective obscure
  occasional official offline old-fashioned ongoing online opposite optional oral orange ordinary organic organised
  organized original outdated outgoing outside~1 outstanding overall overdue overpriced overrated part-time
  particular passive past peaceful permanent persistent personal philosophical physical plastic political portable
  powerful precious precise previous primary prime primitive prior private productive professional profound
  progressive prominent promising prompt prosperous psychological public punctual purple racial radical random rapid
  real recent regional regular relaxed reliable religious renewable reserved residential respectable retired rigid
  robust romantic rotten routine royal rural sacred satisfactory scientific seasonal secondary secret secular secure
  senior sexual sheer short-term shut silent silver sincere single sleepless sober social solar solid sophisticated
  southern spacious spare special spectacular spiritual splendid spoiled spontaneous square stable standard static
  statistical straight strategic stressed structural stubborn stunning stylish subjective subsequent substantial
  suburban sudden super superb superficial supreme sustainable symbolic systematic talented technical technological
  temporary terrific theoretical thorough thriving timely timid toxic traditional transparent tremendous triple
  tropical trustworthy ultimate unconscious underground underrated unemployed unexpected unfinished unfriendly
  ungrammatical uniform universal unlimited unmarried unreliable unstable upcoming urban user-friendly variable
  varied various vegan vegetarian verbal vertical viable vibrant vicious vigorous violent virtual visual vivid
  voluntary vulgar weekly welcoming western whole wicked widespread wireless wooden wounded yearly

# Those below that may also do without their complement: an eager student; the student is eager.
adjective: absorbed absurd acceptable accessible accountable active adamant addicted adept adequate adjacent
  advisable alarmed alarming allergic amazed amazing amused analogous annoyed anxious apparent applicable
  appreciative appropriate apt arguable associated astonished astonishing attached attentive attractive awesome
  beautiful beneficial bizarre bored brilliant capable careful careless cautious central certain characteristic
  committed comparable compatible competent compulsory conceivable concerning conditional confident confused
  conscious considerate consistent contingent contrary convinced correct costly credible critical crowded crucial
  curious customary debatable dedicated deficient delicious delighted dependent deserving desirable desperate
  determined detrimental devoted different disappointed disappointing disgusted disgusting dishonest dissatisfied
  distant distinct disturbed disturbing divorced doubtful eager effective efficient eligible embarrassed
  embarrassing encouraging engaged enthusiastic entitled envious equal equivalent~1 essential ethical evident
  excellent excited exempt experienced faithful false familiar famous fantastic fascinated fashionable fearful
  feasible finished fitting flattered fluent focused foolish foreign forgetful fortunate frightened frightening
  frustrated furious futile generous grateful harmful helpful hesitant honest honored honoured hopeful hopeless
  horrified hostile ideal identical ignorant illegal immoral immune impatient imperative implausible impolite
  impractical impressed improbable inappropriate incapable inclined incompatible inconceivable inconsiderate
  inconsistent incorrect incredible indebted independent indifferent indistinguishable inevitable inferior inherent
  innocent inseparable insistent interested intolerant intrigued invisible ironic irrelevant irresponsible irritated
  irritating isolated jealous knowledgeable known legal limited logical loyal mandatory married mindful misleading
  missing motivated naive native natural nervous normal noteworthy notorious obedient obliged obsessed obvious
  offended offensive OK ok okay open opposed optimistic outrageous overwhelmed packed parallel partial passionate
  patient peculiar perfect pessimistic picky plausible pleased pointless popular positive powerless practical
  predictable preferable pregnant premature preoccupied prepared privileged probable proficient profitable proper
  proportional prudent puzzled puzzling qualified questionable rational realistic reasonable reassuring reckless
  refreshing regrettable related relative relaxing relevant relieved reluctant remarkable remote renowned
  representative resistant respectful responsive rewarding ridiculous right satisfied scared sceptical selfish
  sensible sensitive separate serious shocked shocking significant similar skeptical skilled specific striking
  successful sufficient suitable superior supportive surprised surprising susceptible suspicious sympathetic
  synonymous tempted tempting terrified thankful thoughtful thrilled tired tolerant tragic troubled troubling
  typical unacceptable unbelievable uncertain unclear uncommon unconvinced undecided undeniable understandable
  uneasy unfair unfamiliar unfit unfortunate unimportant uninterested unique unkind unknown unlikely unnecessary
  unpopular unprepared unrealistic unreasonable unrelated unsuitable unsure unsurprising unthinkable untrue unusual
  unwilling unwise unworthy upset upsetting urgent used useless usual valid valuable visible vital vulnerable wary
  welcome well-known willing worried worrying worthwhile wrong

# The former president. *The president is former.
attributive: alleged bottom~1 chief downtown drunken due~1 elder eldest entire erstwhile eventual fellow~1 following
  former front given~1 indoor inner latter lesser lone main mere middle only~1 other outdoor outer overnight~1 own
  preceding principal prospective rear~1 respective same so-called sole supposed top total upper utmost utter very~2
  would-be

# The child is asleep. *An asleep child.
short predicative ~1: well
predicative: ablaze accustomed acquainted adrift afloat afoot afraid aghast ajar alight alike alive "all right"
  alone alright amiss ashamed asleep astray awake aware content done due engrossed "fed up" gone hooked lacking
  liable "out of date" rife unaware "under way" underway unwell "up to date"

# The members present, the only seat available, the people involved.
adjective[mod=pre-n|post-a-n|post-n|depictive]: absent available concerned imaginable involved nearby necessary
  possible present responsible

# A working knowledge, like minds. After a copula these are participles or prepositions.
attributive ~1: acting coming governing growing opening remaining ruling running sitting standing surviving visiting
  working
attributive ~3: like

short adjective: fond

predicative: "in love" "out of breath" "out of control" "out of tune" "out of work" "upside down" "inside out"

## Raising

# Kim is likely to win. There is sure to be trouble.
short raising-adjective: likely sure
raising-adjective: certain unlikely

# It is bound to rain. These do not stand before a noun in this sense.
raising-adjective[mod=post-a-n]: about apt bound destined due fated liable set~1 slated soon~2 supposed wont

## Control

# Kim is eager to leave.
short control-adjective: glad happy keen lucky proud sad sorry unlucky
control-adjective: afraid amazed anxious ashamed astonished careful content curious delighted desperate determined
  disappointed eager embarrassed excited fortunate frightened grateful hesitant honored honoured horrified impatient
  inclined loath motivated obliged pleased prepared privileged relieved reluctant scared shocked surprised tempted
  terrified thankful thrilled unprepared unwilling upset welcome willing

# The bridge is able to bear it. Any subject will do.
short adjectival <theme:cause; activity:control-inf>: able fit free quick ready slow
adjectival <theme:cause; activity:control-inf>: eligible entitled powerless prone qualified sufficient unable unfit

# Kim was wise to leave. It was wise of Kim to leave.
short adjectival <agent:DP[animate]; theme:control-inf[island]> <expletive:it; agent:PP["of"] theme:free-inf>: bold
  brave clever crazy cruel good kind mad mean nice polite rude silly smart stupid sweet wise
adjectival <agent:DP[animate]; theme:control-inf[island]> <expletive:it; agent:PP["of"] theme:free-inf>: careless
  considerate foolish generous impolite inconsiderate irresponsible naive reckless right selfish sensible thoughtful
  unkind unwise wrong

# Kim is eager for Sandy to leave.
short adjectival <experiencer:DP[animate]; theme:for-inf>: glad happy keen ready
adjectival <experiencer:DP[animate]; theme:for-inf>: afraid anxious content desperate eager impatient prepared
  reluctant willing

## Tough movement

# Kim is easy to please. It is easy to please Kim.
short tough: cheap easy good great hard nice pleasant quick risky safe scary simple tough tricky
tough: amusing annoying awful awkward boring comfortable complicated confusing convenient dangerous delightful
  depressing difficult enjoyable entertaining exciting exhausting expensive fascinating frustrating fun horrible
  important impossible inconvenient interesting painful satisfying straightforward stressful tedious terrible tiring
  uncomfortable unpleasant unsafe useful wonderful

# The soup is ready to eat; she is pretty to look at. *It is pretty to look at her.
short adjectival <theme:cause; activity:gapped-inf[control]>: fit free heavy lovely pretty ready
adjectival <theme:cause; activity:gapped-inf[control]>: available beautiful delicious suitable unfit

tough: agonizing alarming arduous baffling challenging costly daunting degrading demanding demeaning disappointing
  disgusting distressing disturbing dreadful embarrassing enlightening exasperating exhilarating frightening
  gratifying hazardous heartbreaking horrifying humiliating illegal impractical inexpensive infuriating inspiring
  instructive intimidating intriguing irritating laborious pleasing pleasurable problematic refreshing relaxing
  rewarding strenuous terrifying thrilling time-consuming tiresome troublesome upsetting worthwhile
short tough: dull

## Clauses with expletive it

# It is clear (to us) that Kim left.
short it-that: bad clear cool fair fine funny good great likely lucky nice odd plain sad scary strange true weird
it-that: absurd alarming amazing amusing annoying apparent arguable astonishing awesome awful bizarre certain
  conceivable concerning convenient credible crucial curious depressing disappointing disgusting disturbing doubtful
  embarrassing encouraging essential evident exciting false fantastic fascinating fitting fortunate frightening
  frustrating horrible implausible important impossible improbable inconceivable incredible inevitable interesting
  ironic irrelevant irritating known logical natural normal noteworthy obvious OK ok okay outrageous peculiar
  plausible possible predictable probable puzzling reasonable reassuring regrettable relevant remarkable ridiculous
  right shocking significant striking surprising terrible tragic troubling typical unacceptable unbelievable unclear
  undeniable understandable unfair unfortunate unlikely unsurprising unthinkable untrue unusual upsetting vital
  wonderful worrying wrong

# It is wise (for Kim) to leave.
short it-to: bad brave common cool crazy cruel early fair fast fine funny handy healthy kind late lovely odd polite
  rare rude sad silly smart strange stupid unhealthy weird wise
it-to: absurd acceptable advisable amazing appropriate awesome beneficial compulsory correct costly critical crucial
  customary desirable disappointing dishonest disturbing effective efficient embarrassing encouraging essential
  ethical fantastic fashionable feasible foolish frightening futile harmful helpful hopeless ideal illegal immoral
  imperative impolite impractical inappropriate incorrect irresponsible irritating legal logical mandatory
  misleading natural necessary normal OK ok okay pointless possible practical preferable premature profitable proper
  prudent rational realistic reasonable reassuring refreshing relaxing rewarding ridiculous right selfish sensible
  shocking sufficient surprising tempting typical unacceptable uncommon unfair unnecessary unrealistic unreasonable
  unusual unwise useless usual valuable vital worthwhile wrong

# It is vital that Kim leave.
short adjectival <expletive:it; theme:subjunctive-clause>: good
adjectival <expletive:it; theme:subjunctive-clause>: advisable appropriate critical crucial desirable essential
  fitting imperative important mandatory necessary preferable proper urgent vital

# It is unclear (to us) who left.
short adjectival <expletive:it; (experiencer:PP["to" animate]) theme:question>: clear funny odd strange
adjectival <expletive:it; (experiencer:PP["to" animate]) theme:question>: amazing apparent astonishing certain debatable
  doubtful evident important incredible interesting irrelevant known obvious questionable relevant remarkable
  surprising uncertain unclear unimportant unknown

# It was nice meeting you.
short adjectival <expletive:it; theme:control-ing>~1: easy good great hard lovely nice strange tough
adjectival <expletive:it; theme:control-ing>~1: difficult fun pointless useless wonderful worthwhile

## Attitudes

# Kim is glad that Sandy left.
short attitude: angry glad happy lucky mad proud sad sorry sure unhappy
attitude: adamant afraid amazed amused annoyed anxious ashamed astonished aware certain concerned confident
  conscious content convinced delighted disappointed doubtful embarrassed excited fearful fortunate frightened
  frustrated furious grateful hopeful horrified impressed irritated jealous nervous optimistic pleased positive
  relieved satisfied scared sceptical shocked skeptical surprised suspicious terrified thankful thrilled unaware
  unconvinced upset worried

# Kim is adamant that Sandy leave.
short adjectival <experiencer:DP[animate]; theme:subjunctive-clause>: keen
adjectival <experiencer:DP[animate]; theme:subjunctive-clause>: adamant anxious determined insistent

# Kim is not sure who left.
short adjectival <experiencer:DP[animate]; theme:question>: clear sure
adjectival <experiencer:DP[animate]; theme:question>: aware careful certain confused curious doubtful unaware
  uncertain unclear undecided unsure

# Kim is busy writing.
short adjectival <agent:DP[animate]; theme:control-ing>: busy happy
adjectival <agent:DP[animate]; theme:control-ing>: comfortable done finished uncomfortable

attitude adjective: alarmed astounded dejected depressed despondent disgusted dismayed distraught distressed disturbed
  ecstatic elated flattered gratified heartbroken honored honoured incensed indignant insulted mindful miserable
  offended outraged overjoyed perplexed pessimistic puzzled regretful resentful saddened startled stunned troubled
  uneasy

## Selected prepositions

# Kim is proud of Sandy.
short adjectival <experiencer:DP[animate]; theme:PP["of"]>: fond guilty proud sick sure weary
adjectival <experiencer:DP[animate]; theme:PP["of"]>: afraid appreciative ashamed aware certain confident conscious
  convinced critical envious fearful forgetful frightened ignorant innocent intolerant jealous mindful respectful
  scared sceptical skeptical supportive suspicious terrified tired tolerant unaware uncertain unsure wary

# The box is full of toys.
short adjectival <theme:cause; source:PP["of"]>: clear empty free full short true worthy
adjectival <theme:cause; source:PP["of"]>: capable characteristic deserving devoid incapable independent indicative
  reminiscent representative typical unworthy

# Kim is worried about Sandy.
short adjectival <experiencer:DP[animate]; theme:PP["about"]>: angry clear crazy glad happy mad sad sorry sure
  unhappy vague
adjectival <experiencer:DP[animate]; theme:PP["about"]>: annoyed anxious careful cautious certain concerned
  confident confused curious disappointed doubtful embarrassed enthusiastic excited frustrated furious honest
  hopeful knowledgeable nervous optimistic passionate pessimistic picky pleased positive right sceptical sensitive
  serious skeptical thrilled uncertain uneasy unsure upset worried wrong

# Kim is pleased with it.
short adjectival <experiencer:DP[animate]; theme:PP["with"]>: angry busy friendly happy strict unhappy
adjectival <experiencer:DP[animate]; theme:PP["with"]>: acquainted annoyed bored careful comfortable content
  delighted disappointed disgusted dissatisfied done "fed up" finished frustrated furious generous honest impatient
  impressed obsessed patient pleased preoccupied satisfied thrilled uncomfortable upset

# It is compatible with this.
short adjectival <theme:cause; goal:PP["with"]>: fine good
adjectival <theme:cause; goal:PP["with"]>: associated comparable compatible concerned consistent crowded familiar
  fraught identical incompatible inconsistent involved OK ok okay packed parallel popular pregnant replete rife
  synonymous unfamiliar unpopular wrong

# It is similar to this.
short adjectival <theme:cause; goal:PP["to"]>: blind close common cruel dear fair friendly good kind mean near new
  nice polite rude true
adjectival <theme:cause; goal:PP["to"]>: acceptable accessible accustomed addicted adjacent akin allergic analogous
  applicable attached attentive attractive available averse beneficial central committed comparable conducive
  contrary crucial dangerous dedicated detrimental devoted due engaged entitled equal equivalent~1 essential
  faithful familiar foreign generous grateful harmful helpful hostile identical immune important indebted
  indifferent inferior interesting invisible irrelevant known limited loyal married native necessary obedient
  obvious offensive open opposed parallel partial peculiar preferable prone proportional related relative relevant
  resistant responsive sensitive similar specific subject~1 superior susceptible sympathetic thankful unfair unique
  unkind unknown unrelated used useful valuable visible vital vulnerable

# Kim is ready for it.
short adjectival <theme:cause; goal:PP["for"]>: bad early easy fit good great happy hard hungry late ready ripe safe
  sorry
adjectival <theme:cause; goal:PP["for"]>: accountable adequate anxious appropriate available bound convenient
  desperate destined difficult due eager eligible essential famous grateful ideal important known liable necessary
  notorious perfect prepared qualified renowned responsible sufficient suitable thankful unfit unprepared unsuitable
  useful valid well-known

# Kim is good at chess, angry at Sandy.
short adjectival <experiencer:DP[animate]; theme:PP["at"]>: angry bad clever good great mad poor
adjectival <experiencer:DP[animate]; theme:PP["at"]>: adept amazed annoyed astonished awful brilliant competent
  excellent furious hopeless shocked skilled surprised terrible upset

# Kim is interested in it.
short adjectival <theme:cause; goal:PP["in"]>: rich
adjectival <theme:cause; goal:PP["in"]>: absorbed active deficient disappointed engaged engrossed experienced fluent
  inherent interested involved lacking located proficient situated skilled successful uninterested versed

# It is dependent on this.
short adjectival <theme:cause; source:PP["on" "upon"]>: easy hard keen short tough
adjectival <theme:cause; source:PP["on" "upon"]>: based bent conditional contingent dependent focused hooked intent
  reliant

# It is different from this.
short adjectival <theme:cause; source:PP["from"]>: far free safe
adjectival <theme:cause; source:PP["from"]>: absent different distant distinct divorced exempt immune
  indistinguishable inseparable isolated missing remote separate tired
adjectival <theme:cause; source:PP["than" "to"]>~1: different

# Kim is very surprised by it.
adjectival <experiencer:DP[animate]; theme:PP["by"]>: alarmed amazed amused annoyed astonished bored confused
  disappointed disgusted disturbed embarrassed excited fascinated flattered frightened frustrated horrified
  impressed intrigued irritated offended overwhelmed pleased puzzled shocked surprised troubled upset worried

# The clown was amusing to the children.
adjectival <theme:cause; experiencer:PP["to" animate]>: alarming amazing amusing annoying apparent appealing
  astonishing boring comforting confusing convincing depressing disappointing disgusting disturbing embarrassing
  encouraging entertaining evident exciting fascinating frightening frustrating insulting intriguing irritating
  meaningful pleasing puzzling reassuring satisfactory satisfying shocking surprising terrifying threatening troubling
  unacceptable unclear unfamiliar upsetting worrying
short adjectival <theme:cause; experiencer:PP["to" animate]>: clear funny odd plain strange
adjective: appealing comforting convincing insulting meaningful threatening

## Worth

# It is worth ten dollars, worth a visit, worth reading. It is worth reading this.
adjectival[mod=post-a-n] <theme:cause; value:measure> <theme:cause; value:gerund[caseless]>
  <expletive:it; theme:control-ing>: worth

## Irregular comparison

irregular comparative superlative: good better best, well better best, bad worse worst,
  far farther/further farthest/furthest, shy shyer/shier shyest/shiest, sly slyer/slier slyest/sliest
