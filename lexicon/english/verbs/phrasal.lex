format 1
# Particles. The verbs' other uses stand with their classes. Model-written.

## Up

# Kim woke up
up-alone: wake grow hurry cheer dress line pile build clean clear dry heat warm open close shut speed slow light blow
  burn fill sign split team gear wind wrap curl freeze swell flare pop crop spring mess screw hang throw catch pick
  pull pack tidy own lighten brighten loosen tighten toughen straighten fold roll shape step stock wash eat drink save
  queue bundle crack choke seize mount shrivel tense
# Kim picked up the book, picked it up
up-object: pick cheer dress line pile build clean clear dry heat warm open close shut speed light blow burn fill sign
  split wind wrap mess screw hang pack tidy eat drink finish gobble tear rip chop slice smash beat lock mix stir shake
  sum fold roll dig fix patch cover block clog cook whip conjure size stack save buy gather round prop scoop snap soak
  suck step tighten loosen brighten straighten type print tune bundle free spice start swallow chew cough bottle brush
  heap load mark measure divide weigh boot rack
verb <agent:DP; particle:Prt["up"] theme:PP["with"]>: catch team link hook
verb <agent:DP; particle:Prt["up"] theme:PP["on"]>: catch stock brush read pick hang sneak creep gang
verb <agent:DP; particle:Prt["up"] theme:PP["for"]>: sign save gear line queue stick
verb <agent:DP; particle:Prt["up"] theme:PP["to"]>: own wake measure warm open catch
verb <; particle:Prt["up"] theme:raising-ing|AP|location|PP["with"]>: wind
verb <agent:DP; particle:Prt["up"] theme:DP partner:PP["with"]>: mix fill hook
verb <agent:DP; particle:Prt["up"] theme:control-inf|AP>~1: grow
up-alone: sneak creep boot charge
up-object: charge sweep mop hush bandage queue wake chase
up-object: trip puff rope coop prick pin tie nail sew stitch seal board chain bolt brick buckle button zip wall rip
  crumple curl coil fatten sweeten soften toughen freshen liven firm thicken sharpen smarten polish touch paint write
  draw dream think rustle drum whip stump chalk notch clock ring tally total count double pump puff rev fire stoke
  ramp beef jack hike bump mop lap sop gulp slurp spit vomit dredge rake hoist haul lift raise hook wire link join
  match pair muddle jumble tangle muck foul botch rough bash cut carve saw grind mash parcel box bag
up-alone: puff fog mist steam clog link join pair match bear roll draw rear flame blaze bubble well cloud ice heal
  crumple buckle limber freshen smarten liven firm soften sharpen double shoot slip trip fuel suit saddle

## Down

# Kim calmed down
down-alone: calm slow settle cool quiet die burn shut close melt wind step crack simmer narrow touch
# Kim wrote down the number
down-object: calm slow cool burn shut close melt knock tear chop shoot track hunt jot note copy narrow water tone
  scale boil gulp hand mark mow weigh strike wind beat flag gun slam press count
verb <agent:DP; particle:Prt["down"] theme:PP["on"]>: crack clamp
verb <theme:cause; particle:Prt["down"] theme:PP["to"]>: boil
down-object: gobble swallow wolf drink choke wipe water pin tie nail hose
down-object: wear grind pare trim sand file strip scrub hammer bolt lash shout talk stare face live ride chase bog
  slim thin damp dumb
down-alone: bear dwindle slim thin tone scale bed hunker buckle knuckle pipe pelt beat wear

## Out

# the fire died out
out-alone: die burn dry drop hang sell spread stretch fade freak chill black cry opt pan fizzle lash bail branch start
  camp thaw even flatten cancel pull peter max
# Kim sorted out the mess
out-object: sort pick hand fill print knock dry dig clear empty cross block blow spell spit spread stretch sell rent
  test single map seek stamp straighten iron phase weed root tear rip drown flush squeeze smooth lock shut freak bail
  cancel even flesh sniff type churn dish count scoop stress wring burn
verb <agent:DP; particle:Prt["out"] theme:PP["of"]>: drop opt back sell check chicken
verb <agent:DP; particle:Prt["out"] theme:PP["with"]>: hang
verb <agent:DP; particle:Prt["out"] theme:PP["on"]>: miss lose walk
out-alone: miss
out-alone: fan
out-object: blot stake roll round fish wash wait ride sound
out-object: close smell carve sketch mail ship spew gouge crowd pour trot eke sit hammer thrash hash tease ferret
  puzzle reason suss scope scout mete dole parcel share portion measure weigh hollow chisel pluck pry yank stub snuff
  smoke starve sweat tough last belt blare bark bawl chew pump crank grind rattle pound edge nose max balance average
  thin space air hose rinse edit filter screen strike rub scratch ink
out-alone: flare strike wash flip conk zone space bottom level balance average thin peel pig veg clear clean ship
  clock cash
verb <agent:DP[animate]; particle:Prt["out"] theme:control-ing>: burst
verb <agent:DP; particle:Prt["out" "off" "back" "over" "in"] theme:DP goal:PP["to"]>: hand mail ship post rent lend
  lease sell farm dole pay

## Off, on

# Kim dozed off
off-alone: doze nod drop cool dry kick start finish taper trail level switch shut sneak tail
# Kim switched off the lamp
off-object: switch shut finish tear rip chop knock shake shrug laugh fend ward seal block cool dry kill sell start tip
  bite blow burn cross tick round spark auction top slice snap saw scrape
on-alone: catch switch drag linger hang
on-object: switch cheer egg spur urge slip hand add
verb <agent:DP; particle:Prt["on"] theme:PP["to"]>: hang cling latch
off-object: drop lop
transitive~1: lop
off-object: touch polish pick rattle reel
off-object: rope fence wall close cordon cap blast fire hack shave peel strip sleep walk stave head choke siphon drain
  skim hive list count mark measure square piss
off-alone: pair blast peel flake chip rub wash ease slack slacken drift wander tee face square

## In, away, back, over

# Kim filled in the form
in-object: fill hand plug lock rope cash trade type breathe tuck squeeze rein usher
in-alone: fill cave chip pitch tune settle sink kick butt chime cash drop stop blend close zoom breathe step
verb <agent:DP; theme:DP goal:PP["into"]>: plug type
# the noise died away
away-alone: die fade melt waste wither
away-object: lock tuck store pack file hide explain chase blow tear snatch melt eat wave
verb <agent:DP; particle:Prt["away"] theme:PP["from"]>: shy back
back-alone: bounce strike hit answer kick hang
back-object: buy hand scale claim
# the boat tipped over
over-alone: tip topple keel boil bend pull flip stop drop trip switch
over-object: hand knock tip flip mull
in-object: reel pencil
transitive~2: pencil
in-object: fence wall box hem ink color colour shade factor phase key soak drink rake
in-alone: pop dig tie weigh horn clock rein phone tuck
away-alone: ebb tick dig plug blast hammer chat chatter toil slave beaver work type burn rot crumble drain dwindle
away-object: sign laugh fritter squander gamble while wish chip trim
over-alone: glaze cloud mist fog freeze ice heal bubble blow
back-alone: rear snap
verb <agent:DP; particle:Prt["around" "about"]>: thrash stumble bum lounge loaf laze poke nose shop ask clown
verb <agent:DP; particle:Prt["together"]>: club band huddle
verb <agent:DP; particle:Prt["together"] theme:DP>: scrape cobble patch string lump knit
verb <agent:DP; particle:Prt["short"] theme:DP>: cut
Prt ~1: short

## Other particles, and fixed words

verb <agent:DP; particle:Prt["apart"] theme:DP>: tear rip pull pick blow
verb <agent:DP; particle:Prt["together"] theme:DP>: piece mix join gather throw pull hold add
verb <agent:DP; particle:Prt["around" "about"] (theme:PP["with"])>: hang mess fool fiddle
verb <agent:DP; particle:Prt["around"] theme:DP>: boss show
verb <agent:DP; particle:Prt["by"]>: stop drop
verb <agent:DP; particle:Prt["along"]>: tag
verb <agent:DP; particle:Prt["behind"]> emission <theme:DP; standard:PP["behind"]>: lag trail
verb <agent:DP; particle:Prt["sight"] theme:PP["of"]>: catch lose
verb <agent:DP; particle:Prt["track" "count"] theme:PP["of"]>: lose
verb <agent:DP; particle:Prt["fire"]>: catch
verb <agent:DP; particle:Prt["away" "out" "in" "aside" "back" "down"] theme:DP>: lead drive drop roll
verb <agent:DP; particle:Prt["light"] theme:PP["of"]>~1: make
verb <agent:DP; particle:Prt["wind"] theme:PP["of"]>~1: get catch
verb <agent:DP; theme:DP[abstract zero] goal:PP["of"]>~2: take make
verb <agent:DP; theme:DP particle:Prt["for granted"]>
  <agent:DP; (expletive:it) particle:Prt["for granted"] theme:that-clause>: take
Prt ~1: light wind "for granted"

## Verbs that are rarer without their particle

object-drop with-pp~1: tidy
intransitive for-pp: queue
with-pp: mess
transitive~1: conjure patch round bundle jot spice flag boot rack mull
for-pp: fend
transitive~1: size pan rope boss tone
unaccusative~1: boot cave bail
for-pp: root gun
transitive: fan blot
object-on transitive~1: stake
causative: air botch brainwash dredge foul jolt jumble legitimize muddle nip notch pare peg sand siphon stoke streak
  stub stump dapple fringe speckle spout ink ice chisel crank hose
transitive~1: band bed belt brick chalk chug clock cobble damp drum factor hem hollow key lap parcel pipe portion slim
  snuff space square tally wall zone wolf worm bum deputize suss
alternating: rev firm
unaccusative: accrue devolve flake
emission: drum jolt foul tally drone rasp spout tower rankle streak
intransitive: bustle clown laze slave piss taxi chug bicycle slim slack
self-motion: bicycle
causative~1: accrue rankle
to-dative~1 on-pp~1: devolve
measuring~1: gross
with-pp: tally square bustle
object-with: lump
object-into: brainwash factor
object-from: siphon disengage
from-pp: disengage
on-pp: drum piss
at-pp: lap
for-pp~1: deputize
directing~1: pipe peg hose
verb <theme:DP; goal:path>~1: tower spout worm lap
