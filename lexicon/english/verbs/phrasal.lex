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

## Down

# Kim calmed down
down-alone: calm slow settle cool quiet die burn shut close melt wind step crack simmer narrow touch
# Kim wrote down the number
down-object: calm slow cool burn shut close melt knock tear chop shoot track hunt jot note copy narrow water tone
  scale boil gulp hand mark mow weigh strike wind beat flag gun slam press count
verb <agent:DP; particle:Prt["down"] theme:PP["on"]>: crack clamp
verb <theme:cause; particle:Prt["down"] theme:PP["to"]>: boil
down-object: gobble swallow wolf drink choke wipe water pin tie nail hose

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
