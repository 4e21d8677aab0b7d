format 1
# Motion and posture. Model-written.

## Direction

# Kim returned (from Rome) (to Paris)
travelling: return travel advance retreat ascend descend rise flee escape depart exit migrate emigrate immigrate
  commute journey withdraw relocate cross climb plunge tumble soar
verb <theme:DP; goal:path>: head veer swerve stray
emission: swerve stray
# Kim entered (the room)
unaccusative causative: enter approach exit cross
transitive: ascend descend climb flee board scale traverse tour visit roam wander circle orbit navigate patrol vacate
  abandon desert overtake bypass frequent
intransitive: tour board invade navigate evacuate patrol overtake
causative: reach near penetrate head precede skirt
transitive~1: travel depart
causative to-dative object-from directing~1: return
causative object-from: withdraw
causative directing~1: advance relocate
verb <agent:DP; theme:PP["into"]> object-into object-in: enter
verb <agent:DP; goal:path> for-pp out-alone <agent:DP; particle:Prt["out"] goal:PP["to" "for"]>: reach
verb <theme:DP; goal:PP["for"]>: head depart sail
on-pp intransitive: embark
intransitive from-pp: disembark
alternating placing~2: land dock
verb <theme:DP; extent:distance (goal:path)>~1: travel advance
intransitive from-pp: dismount secede
transitive: retrace rejoin outdistance sidestep shadow tail
unaccusative~1: near
stative~1 from-pp: escape
from-pp: flee
to-pp: return
verb <expletive:there; (goal:DP[inanimate]) theme:DP[weak caseless agrees]>~2 fronting~2: enter
intransitive~1: herd

## Manner of motion

# Kim strolled (into town)
self-motion: walk stroll amble saunter stride strut swagger march hike trek trudge plod tramp stomp stamp tiptoe limp
  hobble shuffle stagger stumble totter waddle wade slither sneak slink prowl jog sprint dash scamper scuttle scramble
  clamber bolt gallop trot canter hop skip bound vault dive swim dance waltz prance frolic romp skate ski surf cycle
  bike pedal paddle row ride wander roam ramble meander hurry hasten storm charge lunge pace parade hitchhike flock
  swoop flit lumber lurch tread trespass sleepwalk
verb <agent:DP[animate]; goal:path> <agent:DP[animate]; source:path goal:path>~1: step barge
# the ball rolled (down the hill), Kim rolled it
travelling causative directing: roll slide bounce float swing spin drop whirl twirl
travelling: drift glide slip skid speed zoom hurtle coast cruise sail spring flutter hover swirl spiral circle
  circulate rush race creep crawl dart jump leap shoot
# Kim drove (the car) (to Paris), drove Ben home
travelling transitive carrying: drive fly
transitive directing: ride row sail paddle pedal walk race wheel pilot
directing: march rush hurry sneak slip gallop parade plunge
intransitive: steer
transitive~1: jump leap skip hike swim vault pace storm cruise surf speed circulate rush hurry
verb <agent:DP[animate]; extent:distance (goal:path)>~1: walk swim drive fly ride hike jog crawl march cycle jump
verb <cause:cause; theme:small-clause>~1 object-control~1 causative: drive
on-pp: step tread stamp stomp stumble
verb <agent:DP[animate]; theme:PP["across" "over"]>: stumble trip
intransitive causative~1: trip
# water flowed into the hall
travelling: flow pour stream gush seep ooze trickle drip spill spurt squirt cascade billow waft blow splash radiate
  surge
# the flag waved
emission: sway wobble quiver tremble shudder shiver vibrate flap wave wiggle wriggle squirm writhe twitch jerk
  oscillate teeter totter throb pulse pulsate stir rock shake wag dangle swivel pivot flip ripple
causative: jerk stir rock shake dangle flip blow
processing: flap wave wiggle wag swivel
at-pp to-pp object-at directing~2: wave
with-pp~1: tremble shiver shake quiver
self-motion: sidle scoot cavort hustle straggle trundle reel canoe kayak snowboard backpack scurry
self-motion transitive directing: maneuver manoeuvre
verb <theme:DP; goal:path> directing~1: edge inch snake
emission <theme:DP; goal:path>~1: bob
# it would not budge, *it budged
verb[requires=negative] emission causative <theme:DP; goal:path>: budge
# into the room darted a boy; there darted into the room a boy
fronting~1 <expletive:there; goal:path theme:DP[weak caseless agrees]>~2: walk stroll amble saunter stride strut march
  trudge stagger stumble limp sneak slink jog sprint dash scamper scurry gallop trot hop skip bound swim dance ride
  wander hurry storm charge step run dart jump leap rush race creep crawl fly roll slide float drift glide flow pour
  fall climb burst
verb <expletive:there; theme:DP[weak caseless agrees]>~3: swim fly float flow
presenting~2: flutter hover sway wave dangle tower
# Kim skated the canals, waltzed Ben across the floor
traversing~1: skate ski sail fly trek tramp tread prowl stroll jog cycle paddle row wade ramble run travel
directing~1: skate waltz dance trot canter jump leap swim bicycle cycle whirl hustle
verb <theme:DP; goal:path>: wriggle wiggle squirm writhe wobble totter teeter jerk ripple
verb <theme:DP; result:subject-AP>~1: wriggle squirm shake jerk fling
directing~1: wriggle wiggle jerk
# the car steers well
emission~1: steer maneuver manoeuvre
# Kim slid Ben the book
ditransitive~2: slide roll bounce float pitch lob flick shoot push shove hit bat
on-alone: walk march drive ride sail fly hurry trudge plod stagger stumble limp roll travel read sleep talk chatter
  drone ramble prattle babble rattle fight struggle battle push play soldier
# the truck lurched down the road, the path meanders through the wood
verb <theme:DP[inanimate]; goal:path>~1: limp lurch lumber trundle meander wander ramble swoop dive bound skip hop
  dash bolt flit storm charge march ride skate slither swim plod stagger reel scuttle sneak climb
verb <theme:DP[inanimate]>~2: wander meander ramble lurch dive ride
verb <theme:DP; goal:path>~1: zip whiz whip whisk tear streak steam chug plough plow file troop pop dodge duck dip cut
  draw press burst tack flick flash bump jolt jerk skim sail taxi thrash trample fumble grope forge bustle ease nose
  pan orbit filter wash trail retire launch
directing~1: ease dash jerk whip dip pop flick tip sink squirt spill conduct recall transplant absorb pry recline

## Caused motion

# Kim dragged it (into the hall)
causative carrying: drag haul lug tow tug push pull shove heave hoist lift draw sweep cart
intransitive at-pp~1 on-pp~1: push pull tug
intransitive~2: shove drag
verb <agent:DP; goal:path>~1: push pull shove sweep
resultative: push pull shove
object-control for-pp object-into: push
causative directing: raise lower propel transport ferry shuttle convey deliver shift tilt tip smuggle channel funnel
  pump divert deflect steer guide direct lead follow chase pursue
transitive directing: escort accompany usher herd shepherd lure summon dispatch deport banish exile expel evict eject
  evacuate trail tempt entice coax
directing: thrust whisk shoo
causative~1: accompany
emission <theme:cause; goal:path> object-control~1 <agent:DP; particle:Prt["up"] goal:PP["to"]>: lead
emission asking~2 up-object <agent:DP; particle:Prt["up" "through"] (theme:PP["on" "with"])>: follow
verb <agent:DP[animate]; theme:PP["after"]>: chase
# Kim threw it (to Ben), threw Ben the ball
transitive dative carrying object-at: throw toss fling hurl kick chuck
transitive directing object-at: pitch lob flick flip cast catapult sling fire launch shoot blow
intransitive~1: throw pitch
transitive carrying at-pp~1 on-pp~1: yank
causative directing non-bridge ecm~1 emission~1: project

## Posture: Kim sat (on the bench), sat down

intransitive down-alone: sit kneel crouch squat stoop bow bend duck
intransitive: lounge slouch sprawl recline huddle cower loiter
dwelling down-alone back-alone linking~1 <theme:DP; particle:Prt["ahead" "around"]>: lie
dwelling up-alone back-alone for-pp~1 through-pp~1 transitive~2 putting~2 down-object~1 linking~2
  <theme:DP; particle:Prt["still" "around"]>: sit
emission placing <theme:DP; goal:path|location>: lean rest hang perch
causative~1: rest hang
verb <agent:DP; theme:PP["on" "upon" "against"]>: lean rest
to-pp handling~1: bow
verb <agent:DP[animate]; goal:path>~1: duck bend
verb <theme:DP; goal:path>: slump flop protrude jut extend stretch slope wind curve
emission: flop protrude slope curve extend
intransitive in-pp: bask wallow
intransitive up-alone with-pp: snuggle
causative: straddle overhang
presenting~2: kneel crouch squat lounge sprawl recline huddle perch lean rest nestle protrude jut stretch extend sleep
on-pp~1: sit stand lie kneel
