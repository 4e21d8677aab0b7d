format 1
# Raising, control and exceptional Case marking. Model-written.

## Raising to subject

# there tends to be a queue
raising <agent:DP[animate]; theme:DP>~1 to-pp~1 <theme:DP; goal:PP["towards" "toward"]>~1: tend
# it happens to be raining, it happens that ...
raising unaccusative <theme:cause; goal:PP["to"]> <expletive:it; theme:that-clause> on-pp~2: happen
raising~1 on-pp~1 handling~2: chance
unaccusative <expletive:it; theme:that-clause>: transpire
# it proved (to be) hard, Kim proved it to be false
raising linking causative to-dative indicating reporting determining enabling judging
  <theme:cause; attribute:nominal>~1: prove
# it failed to rain
raising alternating <agent:DP; theme:PP["in" "at"]>: fail
# it threatens to rain, Kim threatens to leave
raising~1 subject-control causative object-with non-bridge emission~2: threaten
# Kim promised (Ben) to leave
raising~1 subject-control object-drop dative reporting informing indicating~1
  <agent:DP[animate]; goal:DP[animate unpassivised] theme:control-inf>: promise
# there appeared a ship
appearing <theme:DP; role:PP["as"]>: appear
# it remains cold, remains to be seen
appearing linking dwelling <theme:cause; attribute:nominal> raising~1: remain
unaccusative linking dwelling with-pp up-alone out-alone in-alone over-alone on-alone away-alone
  <theme:DP; attribute:nominal[weak]>~2 <theme:DP; goal:path>~1 <theme:DP; particle:Prt["put" "behind" "home"]>
  <theme:DP; particle:Prt["away"] source:PP["from"]> <theme:DP; extent:distance>~1: stay
# the pillow remained stuffed with feathers
verb <; theme:V[passive raise]>~1: remain stay
verb <; theme:V[passive raise]>~2: look sound feel

## Aspectual verbs

# it began (to rain, raining), Kim began it
alternating raising ing-raising: begin start continue cease commence
object-with: begin start end finish
verb <agent:DP; theme:PP["on" "as" "from"]>~1 over-alone~1 up-alone: start
verb <agent:DP; goal:path>~1: start continue
unaccusative <theme:DP; means:PP["with"]>: begin start continue end finish
alternating ing-raising: stop
alternating ing-control: finish resume
alternating <theme:cause; result:PP["in"]> <; particle:Prt["up"] theme:raising-ing|AP|location|PP["with" "as"]>: end
object-drop ing-raising: quit
verb <theme:DP; (goal:path)> subject-control with-pp: proceed
alternating: terminate restart recommence pause halt
causative: complete discontinue initiate
emission <theme:DP; activity:PP["in" "with"]>: persist persevere

## Subject control

# Kim attempted (it, to leave)
subject-control handling: attempt
# Kim managed (to leave)
subject-control object-drop: manage refuse choose
subject-control intransitive handling: learn
subject-control: endeavour endeavor deign condescend
subject-control intransitive: hesitate struggle scramble hurry rush hasten conspire
subject-control for-pp: strive opt yearn long itch
subject-control to-pp: aspire
subject-control to-pp intransitive: consent
subject-control transitive: neglect undertake seek omit disdain crave
subject-control transitive~1 non-bridge: vow pledge
# it deserves (to win) a prize
verb <theme:cause; goal:DP[unpassivised]|control-inf>: deserve
verb <agent:DP[animate]; theme:DP[unpassivised]|control-inf|for-inf> ditransitive~2: afford
# Kim hopes (for it, to leave, that ...)
subject-control bridge for-pp for-to~1 intransitive~2 <agent:DP[animate]; particle:Prt["so" "not"]>: hope
subject-control for-pp for-to bridge~1 intransitive to-pp <agent:DP[animate]; goal:PP["to"] theme:PP["for"]>: pray
for-to: long yearn
subject-control for-to for-pp intransitive on-pp~1 up-alone~1: wait
subject-control transitive for-to for-pp mandative~1 non-bridge~1 object-with
  <agent:DP[animate]; partner:PP["with"] theme:control-inf>: arrange
subject-control object-drop for-to~1 for-pp on-pp asking: plan
subject-control object-drop for-pp object-for object-control: prepare
subject-control bridge asking object-drop on-pp against-pp about-pp determining mandative~1
  <agent:DP[animate]; theme:PP["between"]>: decide
subject-control bridge intransitive on-pp to-pp about-pp mandative~1 handling~2 <theme:DP; partner:PP["with"]>
  <agent:DP[animate]; partner:PP["with"] theme:that-clause|control-inf|PP["on" "about"]>: agree
subject-control non-bridge~1 mandative~1 unaccusative~2: resolve
subject-control handling~2 bridge intransitive: pretend
subject-control transitive indicating reporting ecm~2: claim
subject-control transitive non-bridge~1: profess
raising: purport
subject-control transitive dative causative object-for: offer
subject-control object-drop for-pp dative~2 as-pp: volunteer
subject-control alternating: decline
object-drop object-at for-pp <agent:DP; theme:PP["at"]|control-inf>: aim
subject-control object-drop for-pp against-pp on-pp in-object~1 out-object~1 down-object~1 object-into~2 naming~2:
  vote
subject-control object-control intransitive~1 <agent:DP[animate]; theme:bare-inf>~1: dare
subject-control intransitive about-pp for-pp bridge~1 asking: care
subject-control intransitive~2 psych ing-control~1 about-pp with-pp: bother
subject-control transitive~1 directing~2 self-motion: venture
subject-control transitive: contrive
subject-control~1 transitive naming object-as object-to object-control: elect
subject-control object-drop bridge asking about-pp gerundive ing-control: forget
subject-control object-drop bridge asking gerundive ing-control regarding about-pp~1
  <experiencer:DP[animate]; theme:ing-clause>: remember
subject-control bridge intransitive to-pp at-pp transitive~1 object-to~1 in-object~1 reporting
  <agent:DP[animate]; theme:PP["by"]>: swear
subject-control causative mandative object-from object-of: demand
bridge asking about-pp of-pp~1 from-pp object-from object-about: learn
asking object-as object-from object-control~1 from-pp <agent:DP[animate]; theme:PP["between" "among"]>
  <agent:DP[animate]; theme:DP rival:PP["over"]>: choose
ditransitive~1: refuse
intransitive to-pp: assent
subject-control~1 intransitive for-pp: clamor clamour
object-as: offer
object-from: seek

## Verbs of wanting: Kim would like (Ben) to leave

wanting transitive ing-control gerundive <experiencer:DP[animate]; theme:small-clause|passive-clause>~1
  <experiencer:DP[animate]; theme:ing-clause|that-only>~1 <experiencer:DP[animate]; expletive:it theme:that-only>~1
  object-about~1: like love hate
wanting transitive ing-control gerundive to-dative mandative bridge~1
  <experiencer:DP[animate]; theme:small-clause|passive-clause>~1: prefer
wanting bridge for-pp mandative~1 intransitive~2 <agent:DP[animate]; goal:DP[animate] theme:DP>: wish
wanting transitive mandative~1: desire
subject-control ecm for-to~1 ing-control~1 handling~1 object-for object-as mandative~1: intend
subject-control ecm transitive bridge object-from object-of <agent:DP[animate]; particle:Prt["so"]>: expect
transitive subject-control~1 ing-control~1 for-to~2 emission~3 <theme:cause; goal:DP> on-pp~2
  <agent:DP[animate]; theme:PP["with"]>~1 out-object~1 ditransitive~3: bear

## Object control: Kim persuaded Ben to leave

object-control affecting informing object-of object-into~1: persuade convince
object-control informing object-of object-about affecting~1: remind
object-control affecting object-into: tempt entice coax cajole goad provoke pressure seduce incite prod
object-control causative: inspire motivate prompt encourage stimulate spur induce challenge empower entitle equip
  qualify train program condition
object-control affecting~2: compel oblige obligate impel exhort implore entreat beseech enjoin predispose
object-control causative~1 object-into directing object-on resultative~2: force
object-control transitive mandative~1: command direct instruct commission
object-control transitive~1 mandative: urge
object-control transitive mandative object-from benefactive~1 directing~2 intransitive~1
  <agent:DP[animate]; theme:passive-clause>~2: order
object-control transitive directing object-to over-object in-object out-object: invite
object-control transitive: authorize authorise license recruit enlist assign summon dispatch defy trust
object-control interpersonal: hire bribe nag pester badger beckon
object-control object-drop subject-control for-pp object-for: beg petition
object-control transitive intransitive~2 informing object-on object-about object-of~1 on-pp against-pp object-against
  mandative ing-control~1 <agent:DP; goal:DP[animate] theme:question>: advise counsel
object-control affecting informing indicating object-about object-of object-against
  <agent:DP; topic:PP["of" "about" "against"]>: warn caution
object-control object-drop causative dative informing object-about about-pp non-bridge~1
  <agent:DP; goal:DP[animate] theme:question> <agent:DP; theme:question>~1: teach
object-control causative object-from ditransitive~2 enabling~1 gerundive~1: forbid
verb <agent:DP[animate]; goal:PP["with" "to"] theme:object-inf> for-pp to-pp with-pp: plead appeal
verb <agent:DP[animate]; goal:PP["on" "upon"] theme:object-inf>: rely depend count prevail
verb <agent:DP[animate]; goal:PP["to"] theme:object-inf>~1: signal motion gesture shout
verb <agent:DP[animate]; theme:PP["to" "towards" "toward"]> causative~1 emission~1 object-control~1: incline
intransitive~1: program command direct recruit
object-for: equip qualify train
object-on: challenge
object-in: encourage inspire
verb <agent:DP[animate]; goal:DP[animate] theme:PP["for" "about"]>: nag pester badger
object-control~1 affecting: sway
object-control~1: lobby delegate deputize designate rouse tutor coach
mandative~1 <agent:DP[animate]; goal:DP[animate] theme:subjunctive-clause>~2: beg implore entreat beseech petition

## Exceptional Case marking

# Kim believes there to be a problem, that ...
ecm bridge transitive: believe assume presume suspect imagine discover acknowledge understand perceive recognize
  recognise estimate report declare judge consider sense
ecm bridge: suppose reckon
ecm~1 bridge transitive: guess reveal confirm deny guarantee anticipate predict
ecm judging non-bridge~2: deem
judging: consider declare judge pronounce
judging~1: believe presume imagine report
rumoured bridge transitive~1: allege
rumoured: rumour rumor repute
verb <agent:DP[animate]; particle:Prt["so" "not"]>: believe suppose assume presume guess imagine suspect reckon fear
# the heat caused there to be a fire
enabling causative ditransitive~1 object-for~1: cause
enabling causative: enable
enabling causative ditransitive directing~1 gerundive <agent:cause; theme:PP["for"]>: allow
enabling causative ditransitive~1 gerundive emission~2: permit
enabling causative mandative object-of object-from <cause:cause; theme:gerund>: require
verb <cause:cause; theme:small-clause> causative~1 to-dative~1: render
ecm~2: ascertain establish demonstrate
verb <agent:DP; theme:that-clause[passive-only]>: rumour rumor repute
verb <agent:DP[animate]; theme:ing-clause>~2: report describe

## Gerunds

# Kim enjoys swimming, Ben's singing
transitive ing-control gerundive: enjoy dislike detest loathe adore resent regret relish dread appreciate miss
  tolerate contemplate consider imagine envisage envision anticipate recall recollect mention discuss recommend
  suggest propose advocate favour favor oppose fancy celebrate report
transitive ing-control: avoid risk practise practice postpone delay defer resist escape admit deny acknowledge
verb <cause:cause; theme:DP|gerund>: involve entail necessitate justify prevent include preclude
verb <experiencer:DP[animate]; theme:ing-clause>~1: imagine picture recall dislike resent appreciate mind envisage
  miss
object-drop ing-control gerundive non-bridge asking about-pp~1: mind
# the rain kept Kim from leaving
causative object-from: prevent stop prohibit discourage deter dissuade hinder restrain bar ban inhibit preclude
verb <cause:cause; theme:ing-clause>~1: stop prevent
verb <cause:cause; theme:control-ing>~1: avoid risk
verb <cause:cause; goal:DP[animate] theme:PP["from"]>: save spare
# the theory bears repeating
verb <theme:DP; activity:gapped-ing[control]>~1: want require deserve merit bear
