format 1
# Change of state, existence, creation and destruction. Model-written.

## The causative alternation: Kim melted the ice, the ice melted

# breaking and bending
alternating <theme:DP; result:PP["into" "to"]>~1 object-into~1: shatter crack smash snap split splinter fracture chip
  crumble tear rip burst fragment
alternating: bend crumple fold warp twist curl stretch buckle tangle unfold unravel untangle coil flex
weathering: crease crinkle wrinkle dent rupture fray
# heat, water and decay
alternating: melt freeze burn dry cool heat warm chill dissolve vaporize ignite scorch singe char spoil wither shrivel
  soak drain flood fade overheat dehydrate mature age sour
unaccusative exuding <agent:DP; theme:DP[abstract]>: leak
weathering: thaw evaporate condense solidify liquefy crystallize rot rust corrode erode decompose tarnish ripen wilt
  ferment curdle congeal clot defrost
# cooking
unaccusative intransitive <agent:DP; (beneficiary:DP[animate overt]) theme:DP[sort=inanimate|animal]>: cook bake
alternating benefactive~1: boil fry roast grill toast brew
alternating: simmer steam stew broil brown marinate
transitive: poach barbecue saute microwave reheat braise pickle season
# made from adjectives
alternating: open close shut clear empty fill slow thin quiet level blacken whiten redden brighten darken lighten
  flatten harden soften sharpen stiffen straighten strengthen weaken tighten loosen slacken toughen awaken waken
  reopen intensify stabilize stabilise normalize modernize diversify steady dim blur yellow
weathering: narrow broaden widen deepen lengthen shorten thicken quicken worsen lessen heighten
# others
alternating: change alter vary transform develop evolve improve expand contract shrink grow enlarge inflate deflate
  accelerate decelerate escalate ease heal sink capsize collapse crash explode detonate topple tilt tip overturn drown
  suffocate choke starve hatch sprout wake awake operate unlock lock fasten jam clog stall derail short-circuit pop
  spread scatter disperse dissipate disband accumulate reverse rotate revolve adjust adapt shift settle form activate
  reboot load upgrade degrade regenerate renew revive swell light kindle balance unwind relax
weathering: unfurl
object-into <theme:DP; result:PP["into" "to"]> <theme:DP; source:PP["from"] result:PP["into" "to"]>
  <agent:cause; theme:DP source:PP["from"] result:PP["into" "to"]>: change transform convert develop evolve grow
  translate mutate morph switch
object-to: change convert
alternating: convert switch
object-drop: translate
unaccusative: mutate morph
object-to <theme:DP; goal:PP["to"]>: adapt adjust
verb <theme:DP; source:PP["from"]>: evolve develop vary wake awake
verb <theme:DP; result:subject-AP>~1: freeze burst snap swing slide slam blow pop fly spring rip split tear
resultative: freeze burn rip tear crack smash split stretch fold boil
verb <agent:DP; particle:Prt["open" "shut"] theme:DP>~1: break cut tear rip push pull throw kick force crack pry slam
  fling swing slide
linking raising~2: grow
verb <theme:DP; result:PP["to"]>~1: freeze starve burn bleed choke
object-to~1: starve burn choke open close
object-with <theme:DP; matter:PP["with"]>: fill flood
object-of: clear empty drain
object-from: clear drain
# the price rose (by) ten pounds
scalar: increase decrease double triple quadruple multiply diminish drop
unaccusative <theme:DP; (source:PP["from"]) goal:PP["to"]> <theme:DP; extent:PP["by"]>
  <theme:DP; extent:distance (goal:PP["to"])>~2: rise soar plummet plunge surge dwindle decline grow shrink climb jump
  slump skyrocket
causative <cause:cause; theme:DP (source:PP["from"]) goal:PP["to"]> <cause:cause; theme:DP extent:PP["by"]>: reduce
  raise lower boost extend halve cut
alternating: dilate diffuse submerge adjourn arch polarize reactivate refuel unfreeze rewind tense taper churn latch
  hush bunch precipitate assimilate bust decouple deform discolor dislocate fog mist sync
unaccusative~1: reproduce register
verb <theme:DP[inanimate moved]>~2: lift compress dampen recharge reset update refresh reload unzip resolve
alternating <theme:DP; goal:PP["between" "with"]>: alternate
object-into <theme:DP; result:PP["into"]>: fold roll form melt dissolve expand twist bend curl condense
object-with: switch sync
verb <theme:DP; goal:PP["between"]>: switch shift
verb <theme:DP; matter:PP["of"]>~1: empty clear drain
verb <theme:DP; result:subject-AP>~1: crack break shut boil burn drain
verb <theme:DP; result:PP["to"]>~1: melt cool heat warm shrink fade dry
verb <agent:DP; theme:DP result:object-AP>~2: bake cook dry melt bend chill soak starve
verb <agent:cause; theme:DP[animate] result:object-AP["rotten" "stiff" "silly" "senseless" "witless"]>~1: spoil scare
  frighten bore
processing~1 <theme:DP[inanimate moved]>~2: consolidate puncture bleach flush augment dislodge unfasten untie pucker
  stain bruise idle rally cloud distil distill infuse coordinate join rear strain sway moisten sweeten
alternating: blister petrify dull freshen fatten roughen coarsen harmonize disengage reignite
verb <theme:DP[thing moved]>~2: fire water cure reduce
verb <theme:DP; result:PP["into" "to"]>~1: swell devolve liquefy subside dwindle reduce settle shade crystallize
  crumble collapse harden ripen mature
verb <theme:DP; result:subject-AP["open" "shut" "closed" "dead" "bright" "true" "false" "hollow"]>~1: drop fall click
  creak shine ring

## Change without a causer: the rose bloomed, *Kim bloomed the rose

unaccusative: bloom blossom flower decay deteriorate disintegrate erupt fluctuate flourish thrive prosper stagnate
  subside wane ebb abate recede expire lapse elapse perish die vanish disappear germinate fester smoulder smolder
  rebound recover relapse backfire malfunction implode atrophy degenerate languish sag droop bulge peak progress
  regress falter founder culminate boom fizzle proliferate materialize reappear recur resurface surface coalesce
  converge diverge mellow
verb <theme:DP; cause:PP["of" "from"]>: die
verb <theme:DP; source:PP["from"]>: vanish disappear recover diverge recede
verb <theme:DP; goal:path>~1: vanish disappear progress sink spread crash collapse scatter settle shift leak soak
  drain expand fade
transitive object-from: recover
verb <theme:cause; result:PP["in"]>: culminate result
verb <theme:cause; source:PP["from"]>: result stem derive arise originate emerge emanate ensue follow
unaccusative: bud burgeon flounder branch cluster mushroom snowball
verb <theme:DP; result:PP["into"]>: branch blossom degenerate erupt lapse disintegrate decay explode

## Existence and appearance: there arose a storm

appearing: arise emerge exist arrive ensue develop
appearing~1: follow live lie sit hang lurk loom grow dwell
verb <theme:DP; source:PP["from"]> <theme:DP; particle:Prt["home" "back"]>: arrive
verb <expletive:it; theme:that-clause>: emerge follow
unaccusative: originate result prevail abound coexist loom lurk linger endure last survive predominate
verb <theme:cause; (experiencer:DP[animate unpassivised]) extent:distance>: last
transitive <theme:DP[inanimate]; goal:DP>: survive outlive outlast
dwelling: reside dwell live belong lodge nestle
intransitive on-pp with-pp for-pp through-pp handling~1 on-alone subject-control~2
  <agent:DP; particle:Prt["up"] theme:PP["to"]> <agent:DP[animate]; theme:PP["off"]>: live
on-pp: dwell
verb <theme:DP; owner:PP["to" "with"]> emission~2: belong
verb <agent:DP; goal:PP["at"]>: arrive
causative indicating~2 unaccusative~1: manifest
unaccusative transitive~1: debut premiere
presenting~2: happen begin open rise spread unfold flourish bloom blossom survive linger persist prevail reign
  materialize erupt wait
verb <theme:DP; goal:PP["out of" "from"]>: appear emerge arise materialize
in-pp~1: live
with-pp: lodge board room camp

## Creation

# Kim built (Ben) a house (out of wood)
benefactive <agent:DP; theme:DP material:PP["from" "out of"]>: build carve knit sew weave craft fashion design
  assemble compose sculpt mould mold fix
object-into: carve weave mould mold shape fashion assemble forge build
intransitive: sew weave
intransitive~1: compose carve build sculpt
causative <agent:DP; theme:DP material:PP["from" "out of"]>: create produce generate form construct manufacture derive
transitive: invent fabricate forge synthesize found draft author coin engineer rebuild reconstruct recreate remake
  redo redesign publish edit stage pioneer originate
handling: devise concoct formulate erect rewrite revise choreograph orchestrate patent
causative: shape yield spawn trigger spark foster breed provoke evoke elicit arouse launch
object-of: compose
# Kim sang (Ben) (a song)
object-drop dative~1 to-pp about-pp <agent:DP[animate]; particle:Prt["along"] (theme:PP["with" "to"])>: sing
object-drop benefactive~1: paint draw sketch
object-drop: perform dance hum whistle rehearse practise practice type scribble doodle improvise act knit crochet
  embroider record film
transitive resultative: paint dye colour color stain
transitive: pen dramatize reenact distill distil redraw recast typeset hew beget sire tabulate rig

## Destruction and harm: the fire destroyed it, *it destroyed

causative: destroy demolish devastate ruin wreck annihilate obliterate ravage raze damage harm hurt impair crush
  squash sabotage vandalize deface disfigure mutilate maim cripple paralyze paralyse kill poison exterminate eradicate
  abolish extinguish undermine disrupt corrupt contaminate pollute infect endanger jeopardize distort waste consume
  deplete decimate dismantle disable mar taint bruise scar sprain
affecting: injure wound blind deafen strangle electrocute sedate
interpersonal: murder assassinate slay slaughter massacre lynch behead crucify torture assault mug rape kidnap abduct
  molest bully persecute oppress enslave
transitive: execute butcher abuse
intransitive~2: kill
object-with: infect contaminate
causative: bomb blast buffet fell throttle gouge smite rend torpedo

## Change that needs a causer: the law simplified it

causative: modify amplify magnify purify unify fortify enhance enrich refine reform restore repair mend fix cure
  correct beautify complicate reinforce minimize minimise neutralize sterilize sanitize criminalize organize organise
  reorganize rearrange revolutionize revitalize update refresh recharge recycle compress sweeten moisten dampen wet
  smooth tame curb suppress stifle thwart impede hamper obstruct interrupt delay suspend cancel undo validate
  counteract counter preserve conserve sustain maintain regulate restrict constrain illuminate obscure highlight
  exaggerate deactivate fertilize nourish mobilize consolidate isolate liberate free unleash silence mute bolster
  augment
processing: simplify clarify rectify nullify falsify solve amend facilitate maximize maximise optimize optimise
  standardize legalize privatize nationalize automate customize personalize restructure renovate refurbish remodel
  revamp overhaul replenish dilute alleviate mitigate exacerbate curtail postpone prolong invalidate offset
object-of: cure
object-to: restore restrict limit confine
object-from: isolate liberate free
intransitive~1: exaggerate interrupt organize organise cancel recycle reform
middle: wash clean iron fold drive handle peel slice polish translate sell photograph bribe frighten scare paint
causative: effect compound further elevate displace downgrade accentuate supplant surmount undercut overrun populate
  segregate intercept monopolize infiltrate transpose better
object-with: populate
middle: carve chop dice grate shred grind mash saw clip mow crush squash drill knead mix wipe scrub dust sweep rinse
  install assemble store pack load stack ship transport digest recycle embroider sew knit hammer dye stain
# children amuse easily
verb <experiencer:DP[animate moved]; manner:manner>~2: amuse anger bore confuse discourage embarrass excite frighten
  scare shock startle intimidate offend upset bribe bruise
# this silver polishes itself
verb <theme:DP[inanimate]; goal:DP[anaphor]>~2: sell polish clean wash write drive cook solve
