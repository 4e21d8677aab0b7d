format 1
# Contact, cutting, joining and searching. Model-written.

## Hitting

# Kim hit the fence, hit the stick against it
causative <agent:DP; theme:DP goal:PP["against" "on"]>: hit strike bang bash beat bump tap knock pound slam smack slap
  whack thump hammer batter rap
# the conative: Kim kicked at it
at-pp~1: hit strike kick slap swat swipe punch stab jab poke claw paw peck bite scratch hack slash chip nibble gnaw
  chew pick grab snatch clutch grasp shoot fire snap sip sniff
transitive: punch swat swipe jab poke prod claw paw peck pat spank whip flog lash club pummel thrash butt elbow nudge
  stroke caress fondle massage lick slug clobber
causative: touch scratch graze prick pierce puncture sting bite stab ram press brush
resultative: kick beat hammer knock pound slam punch squeeze press shoot bite shake squash crush
emission <agent:DP; goal:PP["on" "at" "against"]>: knock bang tap pound beat hammer rap thump
emission~1: strike bite sting kick scratch slam
verb <theme:DP; goal:PP["into" "against"]>: bump crash slam smash bang ram
directing: knock hit bump hammer pound press squeeze poke nudge slam smash crash ram shake
verb <agent:DP; goal:path>~1: squeeze poke
reciprocal <agent:DP; theme:PP["on" "upon"]>: touch
on-pp for-pp object-for object-control~1 on-alone: press
object-at object-to~1: beat
object-drop: shoot fire attack
object-drop on-pp: click
transitive: wallop spear shoulder
object-drop directing~1: bat putt dribble

## Holding: Kim gripped it

transitive: clutch clasp wield cradle brandish
verb <agent:DP; theme:PP["to" "onto"]>: cling adhere
transitive for-pp~2: hug embrace kiss cuddle

## Cutting: Kim sliced it (into strips)

transitive object-into: slice chop dice mince grate shred grind mash hack slash snip clip slit crush partition
  dissect
verb <agent:DP; theme:PP["through" "into"]>: slice saw hack drill bore dig bite
object-drop: drill dig
transitive: mine excavate engrave etch whisk crop
handling: whittle knead amputate
for-pp: drill dig mine
verb <agent:DP[animate]; goal:path> intransitive: burrow tunnel
# the chisel carved the marble; this knife does not cut
verb <instrument:DP[thing]; theme:DP>~1: carve slice chop dice mince grate shred grind mash saw slash snip clip slit
  drill mow engrave etch dig whisk wipe scrub sweep mop polish clean rinse iron comb rake plough plow vacuum filter
  spray paint sew staple glue fasten tie bind nail poke swat
verb[requires=negative] <instrument:DP[thing]>~2: cut slice chop clip saw grind drill write
intransitive~1: wipe shovel rake hoe plough plow weed mow polish chop saw whittle knead

## Joining

# Kim mixed the eggs (with the milk), they mixed
alternating object-with <theme:DP; partner:PP["with"]>: mix blend combine merge fuse unite integrate connect mingle
  align reunite synchronize
object-into <theme:DP; result:PP["into"]>: mix blend merge integrate divide separate
object-into: incorporate stir combine sort
object-to <theme:DP; goal:PP["to"]>: connect link attach relate
causative object-with: link pair couple associate reconcile compare contrast equate correlate match coordinate
verb <theme:cause; partner:PP["with"]>: contrast correlate coincide conflict clash overlap intersect collide interfere
  interact compare associate
object-to <theme:cause; standard:PP["to"]>: compare
reciprocal: correlate coincide conflict clash overlap intersect collide interact match differ
causative~1: overlap intersect
emission <agent:cause; theme:PP["in"]>: interfere intervene meddle
causative object-to <theme:cause; goal:PP["to"]> up-object up-alone <theme:DP; particle:Prt["up"] sum:PP["to"]>: add
causative object-drop object-in object-to~1 in-pp in-alone object-for up-alone~1: join
# Kim taped it to the wall
transitive object-to placing <agent:DP; particle:Prt["together" "up" "down" "on"] theme:DP>: tie bind fasten glue tape
  staple paste pin nail screw bolt strap chain clip hook stitch sew weld clamp anchor tether
transitive object-to: attach append affix
transitive up-object: button zip lace buckle
alternating <theme:DP; source:PP["from"]>: separate detach disconnect
alternating <agent:DP; theme:DP goal:PP["between" "among" "by" "with"]>: divide split
verb <agent:DP; theme:DP factor:PP["by"]>: multiply
reciprocal with-pp from-pp causative~1: part
verb <theme:cause; standard:PP["from"]>: differ deviate depart
transitive object-with <agent:DP; particle:Prt["together"] theme:DP> object-into: group
object-with~1: interweave

## Searching: Kim searched (the room) (for it)

object-drop for-pp object-for: search hunt scout probe check
intransitive for-pp: fish forage rummage scavenge grope fumble shop browse
through-pp: search rummage browse sift sort leaf flip skim scroll thumb
transitive: browse skim sort stalk frisk google
object-for: scan comb scour test examine screen
object-to: trace
for-pp: test
on-pp with-pp in-alone out-alone out-object off-object~1 in-object~1 into-pp~1
  <agent:DP[animate]; particle:Prt["up"] theme:PP["on"]>: check
into-pp: delve pry probe
intransitive: pry
intransitive <theme:DP; goal:path>: scroll

# saws the plank (into pieces)
verb <agent:DP[animate]; theme:DP[sort=thing] (result:PP["into" "in"])>: saw
