format 1
# The commonest verbs, which belong to many classes at once: one entry each. Model-written.

# has a dog, has Kim leave, has to leave, had the car washed
stative raising <agent:DP; theme:DP[unpassivised] goal:PP["for" "against" "on" "with" "about"]>~1
  <agent:DP; theme:bare-clause[unpassivised]|ing-clause[unpassivised]|passive-clause[unpassivised]>
  <agent:DP; theme:small-clause[unpassivised]|place-clause[unpassivised]|as-clause[unpassivised]>~1
  <agent:DP[animate]; particle:Prt["on" "over" "back"] theme:DP[unpassivised]>~1: have

# does the work, does well, does without it
<agent:cause; theme:DP[inanimate]> ditransitive~1 to-dative object-about object-with up-object~1 intransitive~2
  <agent:DP; manner:manner> <theme:DP[inanimate]>~2 <agent:DP; theme:PP["without" "with"]>~1 <agent:DP; particle:Prt["away"] theme:PP["with"]>:
  do

# gets a letter, tired, home, arrested, Kim to leave
verb <goal:DP; theme:DP[unpassivised] (source:PP["from" "out of"])> <agent:DP; goal:DP[animate] theme:DP> linking
  carrying on-object~1 subject-control object-control <; theme:V[passive raise]> ing-raising~2
  <theme:DP; goal:path|location> <theme:DP; source:path goal:path> <agent:DP; theme:DP goal:location>~1
  <agent:DP; theme:small-clause|passive-clause|ing-clause> <; theme:raising-inf>~1 asking~2 non-bridge~2 <theme:DP;
  particle:Prt["up" "down" "in" "out" "on" "off" "by" "along" "away" "back" "together" "around" "through" "ahead"]>
  <agent:DP; theme:PP["over" "at" "on" "off" "through" "around"]>
  <agent:DP; particle:Prt["along" "on" "away" "together"] theme:PP["with"]>
  <agent:DP; particle:Prt["back" "around" "down" "through"] theme:PP["to"]>
  <agent:DP; particle:Prt["rid" "hold"] theme:PP["of"]>: get

# takes it home, takes an hour, takes care of it
causative carrying object-from object-for object-into~1 regarding~1 on-object ditransitive~1 ecm~1 off-alone
  over-alone to-pp~1 <agent:DP[animate]; theme:PP["after"]>~1
  <expletive:it; (experiencer:DP[animate unpassivised]) extent:measure theme:free-inf>
  <expletive:it; extent:measure theme:for-inf> <theme:cause; extent:measure activity:gapped-inf[control]>
  <theme:cause; experiencer:DP[animate unpassivised] extent:measure> <agent:DP; particle:Prt["apart"] theme:DP>
  <theme:DP; particle:Prt["place" "effect" "care" "part"]>
  <agent:DP; particle:Prt["care" "advantage" "charge" "note" "account" "hold"] theme:PP["of"]>
  <agent:DP; particle:Prt["part"] theme:PP["in"]> <agent:DP; particle:Prt["care"] theme:control-inf>~1
  <agent:DP[animate]; expletive:it theme:that-clause>~2: take

# makes a cake, Kim leave, Kim happy, sure that ...
causative <agent:DP[animate]; beneficiary:DP[animate] theme:DP>~1
  <agent:DP; theme:DP[sort=abstract|unit] goal:PP["to"]>~1 object-into up-object out-object up-alone~1 for-pp~1
  <agent:DP; theme:DP material:PP["of" "from" "out of"]> <agent:DP; theme:DP[unpassivised] goal:path>~1
  <cause:cause; theme:bare-clause[unpassivised]|small-clause|nominal-clause> <cause:cause; theme:passive-clause>~2
  rumoured <agent:DP; particle:Prt["sure" "certain" "clear"] theme:that-clause>
  <agent:DP; particle:Prt["sure"] (theme:control-inf|PP["of"])> <theme:cause; particle:Prt["sense"]>
  <agent:DP; particle:Prt["fun" "use" "sense"] theme:PP["of"]> <agent:DP; particle:Prt["up"] theme:PP["for"]>
  <expletive:it; particle:Prt["sense"] theme:that-only|free-inf|for-inf>
  <agent:DP; particle:Prt["off" "do"] theme:PP["with"]>~1: make

# is going to rain, *goes to rain
verbal[ing uninflected] <; theme:raising-inf>: going=go

# goes home, goes mad, goes swimming
travelling linking~1 ing-control~1 <agent:DP[animate]; theme:bare-inf>~2 <theme:DP; extent:distance (goal:path)>~2
  <theme:DP; manner:manner>
  <theme:DP; particle:Prt["on" "off" "out" "up" "down" "by" "ahead" "under" "along" "through" "over" "in"]>
  <agent:DP; theme:PP["for" "with" "without" "over" "through" "on" "against" "after" "about" "by"]>
  <agent:DP; particle:Prt["on"] theme:control-ing|control-inf|PP["about" "with"]>
  <agent:DP; particle:Prt["along" "ahead" "out" "through"] theme:PP["with"]>
  <expletive:there; theme:DP[caseless agrees]>~2: go

# comes home, comes true, comes to believe
travelling appearing raising~1 <; theme:AP>~2 ing-control~2 <agent:DP[animate]; theme:bare-inf>~2 <theme:DP;
  particle:Prt["in" "out" "on" "off" "up" "down" "over" "along" "about" "around" "round" "apart" "by" "through" "true"
  "first" "last"]> <theme:cause; goal:PP["across" "upon" "with" "by" "as" "after" "before"]>
  <agent:DP; particle:Prt["up" "down"] theme:PP["with"]> <agent:DP; particle:Prt["across"] theme:PP["as"]>
  <expletive:it; goal:PP["to"] theme:that-only>~2: come

# gives Kim a book, gives up smoking
to-dative to-pp~1 <agent:cause; goal:DP[overt] theme:DP> <agent:cause; theme:DP[sort=abstract|unit|time]>
  <agent:cause; theme:DP[zero]>~1 intransitive~2 up-alone in-alone out-alone~1 up-object away-object back-object
  out-object off-object <agent:DP; goal:DP[animate] particle:Prt["back"] theme:DP>
  <agent:DP; particle:Prt["back" "away" "out" "up"] theme:DP goal:PP["to"]>
  <agent:DP[animate]; particle:Prt["up"] theme:control-ing|PP["on"]>
  <agent:DP; particle:Prt["in" "way" "rise" "birth"] theme:PP["to"]> <agent:DP; particle:Prt["way" "birth"]>: give

# keeps it, keeps quiet, keeps raining, keeps Kim waiting
causative putting ing-raising linking object-from to-pp~1 from-pp~1 up-alone up-object out-object back-object
  away-object down-object <theme:DP[inanimate]>~3 <theme:DP; goal:path>~1
  <cause:cause; theme:small-clause|ing-clause|passive-clause> <; particle:Prt["on"] theme:raising-ing>
  <agent:DP; particle:Prt["up" "pace"] theme:PP["with"]> <agent:DP; particle:Prt["track"] theme:PP["of"]>: keep

# lets Kim leave, lets Kim in
verb <agent:cause; theme:bare-clause[unpassivised]> in-object out-object down-object off-object
  <agent:DP; theme:DP[animate] goal:path> up-alone~1 handling~3 <agent:DP; particle:Prt["go"] (theme:PP["of"])>: let

# puts it there, puts up with it
putting <agent:DP; theme:DP[abstract] goal:PP["to"]>~1 <agent:DP; theme:DP goal:PP["to" inanimate zero]>~1 <agent:DP;
  particle:Prt["on" "in" "out" "up" "down" "back" "away" "off" "aside" "together" "forward" "across" "through"]
  theme:DP> <agent:DP; particle:Prt["up"] theme:PP["with"]> <agent:DP[animate]; particle:Prt["off"] theme:control-ing>
  <agent:DP[animate]; theme:DP manner:manner>~2: put

# sets the table, sets it down, the sun sets
causative placing to-dative~1 unaccusative~1 ditransitive~2 up-object off-object out-object down-object back-object
  off-alone out-alone in-alone up-alone~1 about-pp~1 resultative
  <agent:DP; particle:Prt["aside" "apart" "forth" "free"] theme:DP> <agent:DP; particle:Prt["out"] theme:control-inf>
  <agent:DP; particle:Prt["out" "off"] goal:path> <agent:DP; particle:Prt["fire"] theme:PP["to"]>: set

# turns it, turns red, turns into a frog, turns out to ...
alternating travelling carrying linking object-into on-object up-alone out-alone over-alone in-alone~1 off-alone
  on-alone <theme:cause; result:PP["into" "to" "against" "on"]> <theme:DP; result:nominal[weak]>~2
  <theme:DP; source:PP["from"] result:PP["into" "to"]> <cause:cause; theme:small-clause>~1
  <theme:DP; particle:Prt["around" "round" "left" "right"]> <; particle:Prt["out"] theme:raising-inf|AP>
  <expletive:it; particle:Prt["out"] theme:that-clause>: turn

# looks at it, looks happy, looks it up
self-motion sensory at-pp for-pp into-pp up-object over-object out-alone up-alone on-alone raising~2
  <theme:DP; result:role>~2 <agent:DP[animate]; theme:PP["after" "through" "over" "to"]> asking~2
  <agent:DP[animate]; particle:Prt["forward" "up"] theme:PP["to"]>
  <agent:DP[animate]; particle:Prt["down" "back"] theme:PP["on" "at"]>
  <agent:DP[animate]; particle:Prt["out" "around"] (theme:PP["for"])>
  <agent:DP[animate]; theme:PP["on" "upon"] role:PP["as"]>~1: look

# brings Kim a book, brings it about
causative dative carrying object-control~2 <cause:cause; particle:Prt["about" "on" "together" "forward"] theme:DP>:
  bring

# runs home, runs a shop, runs out of milk
travelling causative directing~1 for-pp linking~2 out-alone over-object down-object up-object~1
  <agent:DP; theme:PP["on" "against"]> <agent:DP; particle:Prt["out"] theme:PP["of"]>
  <agent:DP; extent:distance goal:path>~1 resultative~2: run

# holds it, holds that ..., holds Kim responsible
causative putting~1 bridge~1 ecm~2 emission~1 object-against up-object back-object down-object out-object off-object
  on-alone out-alone up-alone back-alone off-alone <agent:DP; theme:small-clause>~1 <agent:DP; theme:PP["onto" "to"]>
  <agent:DP; particle:Prt["on"] theme:PP["to"]> linking~2: hold

# calls Kim, calls Kim a fool, calls for help
object-drop naming benefactive~1 directing~1 on-pp to-pp object-about up-object off-object back-object out-object
  in-object back-alone out-alone in-alone <agent:cause; theme:PP["for"]> <agent:DP; theme:small-clause>
  <agent:DP; goal:PP["on" "upon" "for"] theme:object-inf>~1: call

# leaves, leaves it there, leaves the door open
transitive <cause:cause; theme:DP[sort=thing|abstract|time|unit]> unaccusative dative putting for-pp object-for
  object-with object-control~1 out-object
  <cause:cause; theme:small-clause|ing-clause|passive-clause> <agent:DP; source:PP["from"]>
  <agent:DP; particle:Prt["behind" "on" "off" "alone"] theme:DP>: leave

# helps (Kim) (to) leave
causative emission object-with out-object out-alone directing~1 object-control
  <agent:cause; theme:control-inf|bare-inf|PP["with"]> <agent:cause; theme:bare-clause[unpassivised]>
  <expletive:it; theme:that-only|free-inf>~1 ing-control~2 <agent:DP; theme:DP[anaphor] goal:PP["to"]>: help

# works, works on it, works it out
emission transitive~1 on-pp as-pp for-pp with-pp at-pp through-pp subject-control~1 out-alone out-object up-object~1
  off-object~1 directing~2 <agent:DP; theme:PP["towards" "toward" "against"]>
  <agent:DP[animate]; particle:Prt["out"] theme:that-clause|question>: work

# plays (chess) with Kim
object-drop dative~1 emission causative~1 with-pp against-pp for-pp on-pp~1 down-object back-object out-alone
  <agent:DP; particle:Prt["along" "around"] (theme:PP["with"])>: play

# pays Kim ten pounds for it, pays attention to it
object-drop dative emission~1 back-object off-object out-object off-alone up-alone object-control~1
  <agent:DP; (goal:DP) theme:PP["for"]> <agent:DP; goal:DP[animate] amount:DP theme:PP["for"]>
  <agent:DP; particle:Prt["attention" "heed" "tribute"] (theme:PP["to"])> subject-control~1
  <expletive:it; theme:free-inf>~1: pay

# breaks (it), breaks down, breaks into a house
alternating resultative object-into to-dative~1 down-alone up-alone out-alone off-alone in-alone away-alone
  down-object up-object off-object in-object <theme:DP; result:PP["into" "through" "with" "out of"]>
  <theme:DP; result:subject-AP>~1 <agent:DP; particle:Prt["up"] theme:PP["with"]>
  <agent:DP; particle:Prt["down" "up"] theme:DP result:PP["into"]> <theme:DP; particle:Prt["apart" "even"]>: break

# cuts it (into slices), cuts back on it
causative benefactive~1 resultative middle object-into object-from up-object down-object off-object out-object
  back-object away-object in-alone~1 <agent:DP; theme:PP["through" "into" "across" "at"]>
  <agent:DP; theme:DP goal:PP["to" "off" "out of"]> <agent:DP; particle:Prt["back" "down"] (theme:PP["on"])>
  <agent:DP; particle:Prt["off"] theme:DP source:PP["from"]>: cut

# stands (there), cannot stand it, stands for it
emission dwelling appearing~1 putting~2 up-alone out-alone back-alone down-alone~1 ing-control~1 linking~2
  <experiencer:DP[animate]; theme:DP[unpassivised]|gerund> <theme:DP; goal:PP["for" "by" "against"]> subject-control~2
  <agent:DP; particle:Prt["up"] theme:PP["for" "to"]> <agent:DP; particle:Prt["by" "aside" "still" "around"]>
  <agent:DP; particle:Prt["in"] theme:PP["for"]>: stand

# falls (to the ground), falls ill, falls for it
unaccusative travelling linking~1 for-pp <theme:DP; extent:distance (goal:path)>~1 <theme:DP; extent:PP["by"]>
  <theme:DP; particle:Prt["apart" "over" "behind" "through" "off" "out" "down"]>
  <agent:DP; particle:Prt["out"] theme:PP["with"]> <theme:DP; state:PP["in"] partner:PP["with"]>: fall

# passes (the salt to Kim), passes out
alternating travelling dative carrying on-object away-alone out-alone <theme:DP; particle:Prt["by"]>
  <theme:DP; role:PP["for" "as" "by"]> <agent:DP; particle:Prt["on"] theme:DP goal:PP["to"]>: pass

# moves (it) home, moves Kim to tears
alternating travelling carrying on-alone in-alone out-alone over-alone object-control~1 mandative~2 subject-control~2
  <agent:DP; particle:Prt["on"] goal:PP["to"]>: move

# carries it home, carries on talking
causative carrying on-object on-alone <theme:DP[abstract]>~2
  <agent:DP; particle:Prt["on"] theme:control-ing|PP["with"]>: carry

# shows Kim a picture, shows that ...
causative dative indicating disclosing informing enabling~1 directing~1 emission~1 up-alone off-alone off-object
  regarding~1 <agent:DP; goal:DP[animate] theme:question> <agent:DP; theme:ing-clause>~1
  <agent:DP; goal:PP["to"] theme:that-clause>~1: show

# finds it, finds it odd, finds out who ...
benefactive causative~1 indicating ecm judging out-object <experiencer:DP[animate]; theme:ing-clause|passive-clause>
  <agent:DP[animate]; particle:Prt["out"] (theme:that-clause|question|PP["about"])>: find

# sees Kim (leave), sees that ..., sees to it
perceiving bridge asking rumoured regarding intransitive~1 to-pp about-pp~1 through-pp into-pp~1 off-object
  out-object~1 directing~2 causative~2 <experiencer:DP[animate]; theme:passive-clause|small-clause>~1: see

# says it to Kim, is said to ...
causative to-dative indicating reporting disclosing rumoured object-about object-of~1
  <agent:DP; (goal:PP["to"]) theme:free-inf|for-inf>~1 <agent:DP; particle:Prt["so" "yes" "no"] (goal:PP["to"])>
  <agent:DP; particle:Prt["hello" "goodbye" "sorry"] (goal:PP["to"])>: say

# tells Kim (a story, to leave, that ..., about it)
transitive dative informing object-control object-about object-of object-from~1 off-object asking bridge~1
  intransitive~2 on-pp~2 <agent:DP; goal:DP[animate] theme:question> <agent:DP; goal:DP[animate] particle:Prt["so"]>~1
  <agent:DP; topic:PP["of" "about"]>~1 <agent:DP; goal:DP[animate] theme:DP topic:PP["about"]>
  <agent:DP; particle:Prt["apart"] theme:DP>: tell

# asks (Kim) (a question, to leave, who ..., for help)
object-drop asking subject-control mandative for-to about-pp for-pp object-about object-for object-of~1 out-object
  in-object~1 over-object~1 <agent:DP[animate]; goal:DP[animate] theme:DP|question|object-inf>
  <agent:DP[animate]; theme:PP["after"]>~1: ask

# thinks that ..., of it, it over
intransitive bridge about-pp of-pp over-object up-object asking~1 ecm~1 judging~1 handling~3 subject-control~2
  <agent:DP[animate]; particle:Prt["so" "not"]> <agent:DP[animate]; theme:PP["of"] role:PP["as"]>
  <agent:DP[animate]; opinion:DP[inanimate unpassivised] theme:PP["of" "about"]>~1 back-alone~1
  <agent:DP[animate]; particle:Prt["through"] theme:DP>: think

# knows it, that ..., who ..., about it
object-drop bridge asking ecm about-pp of-pp object-about object-of~1 object-as object-for~1 object-from~1
  subject-control~2 object-to~2: know

# wants it, (Kim) to leave, it finished
transitive wanting object-from back-object
  <experiencer:DP[animate]; theme:small-clause|passive-clause|place-clause|ing-clause>: want

# needs it, (Kim) to leave, washing
causative object-from <theme:cause; goal:control-inf> <; theme:raising-inf>~1 back-object~1
  <experiencer:DP; theme:ecm-inf[unpassivised]> <theme:DP; activity:gapped-ing[control]>
  <experiencer:DP[animate]; theme:passive-clause|small-clause|place-clause>~1: need

# tries (it, to leave, leaving)
intransitive handling subject-control ing-control on-object out-object for-pp~1: try

# seems (to Kim) to be happy, it seems that ...
sensory <; (experiencer:PP["to" animate]) theme:raising-inf> <; theme:V[passive raise]>~2
  <expletive:it; (experiencer:PP["to" animate]) theme:that-clause> <expletive:it; particle:Prt["so"]>~1: seem appear
verb <theme:cause; attribute:nominal[common indefinite] (experiencer:PP["to" animate])>~1: seem
verb <theme:cause; attribute:role (experiencer:PP["to" animate])>~2: appear

# feels it, feels ill, feels that ...
perceiving sensory bridge ecm~1 for-pp~1 <experiencer:DP[animate]; attribute:role>~2
  <experiencer:DP[animate]; theme:manner|AP topic:PP["about"]> <experiencer:DP[animate]; topic:PP["about"]>~1
  <experiencer:DP[animate]; theme:small-clause>~2: feel

# becomes ill, a doctor
linking <theme:cause; attribute:nominal> <; theme:V[passive raise]>~2 <theme:DP; topic:PP["of"]>~2: become

# means it, that ..., to leave
causative indicating subject-control <agent:DP[animate]; manner:Adv["well" mod=post-v]>~1 ecm~1 to-dative object-for
  object-as~1 <theme:cause; sense:gerund> <agent:DP[animate]; theme:DP sign:PP["by"]>: mean

# uses it (to cut bread, as a knife)
causative object-as object-for object-on~1 up-object <agent:DP; theme:DP purpose:object-inf>: use
