format 1
# Giving, getting, putting and removing. Model-written.

## The dative alternation: Kim handed Ben it, handed it to Ben

dative: hand lend loan
dative transitive: sell rent lease award grant owe assign allot allocate issue serve feed mail ship post forward
  bequeath cede concede repay refund quote
dative causative carrying object-for~1 for-pp~1 object-control~1 <cause:cause; theme:ing-clause>~2: send
ditransitive~1: slip advance wire accord flip
to-dative~1 transitive: wire
transitive~1 out-object: lend loan
directing: ship mail post
intransitive~1 <theme:DP[inanimate]; price:PP["for" "at"]> emission~1: sell rent
object-for: sell rent lease owe award repay
object-from: rent lease
emission as-pp <agent:DP; role:PP["as"]> <theme:cause; purpose:control-inf> causative object-with: serve
intransitive~1 on-pp object-on~1 object-with~1 object-into~1: feed
placing intransitive~1 about-pp~1: post
non-bridge~1: grant
dative transitive~1: sublet radio
transitive intransitive~1 object-for: overpay underpay prepay
intransitive: overspend economize
verb <agent:DP[animate]; theme:DP goal:PP["to"]> object-control ~3: will
verb <agent:DP[animate]; theme:DP[animate] goal:PP["into" "out of"]>~2: hand
verb <agent:DP; expletive:it goal:PP["to"] theme:that-only|control-inf>~1: owe

## To alone: Kim donated it to the museum, *donated the museum it

transitive to-dative: distribute deliver submit surrender transfer transmit introduce dedicate sacrifice relinquish
  delegate entrust export dispense administer display exhibit address release extend yield leak pitch market
verb <agent:DP; theme:DP[sort=inanimate|animal] (goal:PP["to"])>: donate contribute disseminate impart remit upload
  outsource
to-dative: devote attribute ascribe consign relegate subject expose accustom liken
intransitive to-pp: donate surrender submit yield transfer
intransitive <theme:cause[sort=abstract|event|clause]>~1 <agent:cause; theme:PP["to"]>: contribute
intransitive~1: deliver export present
directing: transfer
object-into: introduce release
object-from: release
causative: expose introduce release display exhibit address transmit
transitive to-dative: apportion appropriate
to-dative: impute

## Providing: Kim supplied it to Ben, supplied Ben with it

causative object-with to-dative: provide supply furnish present
object-for <agent:DP; theme:PP["for"]> indicating~2: provide
object-with: entrust credit endow equip arm reward burden saddle issue
transitive~1: credit arm burden
object-on: bestow confer lavish inflict impose
causative: impose inflict
intransitive~1 on-pp: impose

## Getting

# Kim bought (Ben) a book (from the shop)
benefactive object-from: buy fetch steal pick gather order reserve book earn win save catch grab secure
object-for: buy
intransitive~1: steal book save buy
from-pp: steal buy borrow
# Kim obtained it from Ben, *obtained Ben it
transitive object-from: obtain acquire purchase borrow collect seize snatch retrieve reclaim regain procure import
  download accept confiscate extort hire recruit adopt capture rescue salvage harvest reap
causative object-from: receive gain attract draw absorb inherit
object-to: attract draw
verb <cause:cause; goal:DP[animate] theme:DP>: earn win save spare gain
causative: earn win save spare catch capture secure
intransitive against-pp at-pp~1 over-object back-object: win
object-drop causative object-to to-pp against-pp object-in~1 out-alone~1: lose
unaccusative: gather collect assemble
transitive: own hoard stockpile amass forfeit
handling: squander
emission <agent:DP; source:PP["from"]>: benefit profit
from-pp~1 on-pp~1: gain
# Kim swapped it for a pen
transitive object-for object-with: exchange swap trade barter substitute
intransitive with-pp in-pp: trade
for-pp: substitute
causative object-with <agent:cause; theme:DP matter:PP["by"]>~1: replace
# Kim spent an hour (on it, reading)
transitive object-on <agent:DP[animate]; theme:DP activity:control-ing> intransitive~2: spend waste
object-drop in-pp object-in: invest
# they charged Kim ten pounds
transitive ditransitive object-for object-with object-to~1 for-pp unaccusative~1
  <agent:DP; goal:DP[animate] amount:DP ground:PP["for"]>: charge bill overcharge
transitive ditransitive~1 intransitive~1: tip
# it cost (Kim) ten pounds
measuring <theme:cause; payer:DP[animate unpassivised] extent:measure>
  <expletive:it; (payer:DP[animate unpassivised]) extent:measure theme:free-inf>
  <theme:cause; (payer:DP[animate unpassivised]) extent:measure activity:gapped-inf[control]>~1: cost
transitive object-from: solicit recapture
transitive: muster marshal pool clinch outbid
handling: expend
causative: outsell outshine outgrow
verb <cause:cause[sort=abstract|event|clause]; goal:DP[unpassivised]>~2: profit
intransitive~1: forfeit
emission~1: win lose

## Putting

# Kim placed it on the shelf, *Kim placed it
placing: dump drop
putting: place lay position situate stash stow deposit insert install mount park store bury hide stick tuck lodge
  embed immerse dip stack arrange locate station seat prop slot
transitive: position stash stow deposit insert install mount park plant dump pile stack seat dip
causative: bury hide conceal house shelter
transitive~1: lay embed immerse
verb <agent:DP[animate]; theme:DP[sort=abstract|human]>~1: place
intransitive: park hide shelter
object-from: hide conceal shelter
from-pp: hide
down-object out-object off-object <agent:DP; particle:Prt["aside"] theme:DP>: lay
emission <theme:DP; goal:PP["to" "with" "by" "in"]> object-to out-alone out-object up-alone
  <theme:DP; particle:Prt["around" "together"]>: stick
# Kim poured water into it, *poured it with water
transitive placing: pour spill drip dribble slop ladle scoop shovel spoon funnel coil wind
benefactive: pour
# Kim loaded hay onto it, loaded it with hay
locative: load spray splash sprinkle smear spread pack stuff cram scatter plaster dab daub spatter splatter squirt
  strew wrap drape stock inject heap pile rub brush dust shower jam crowd sow plant engrave inscribe stamp
intransitive: pack unpack shower
intransitive~1: load
object-in: wrap drape
# Kim covered it with a cloth, snow covered it, *covered a cloth onto it
causative object-with: cover coat blanket surround line decorate adorn block clog saturate drench soak stain soil pad
  plug top bombard encircle enclose frame mask veil shroud smother inundate swamp riddle dot lace infuse douse bandage
  fuel
processing <agent:cause; goal:DP[inanimate] theme:PP["with"]>: litter pave garnish flavour flavor carpet tile clutter
object-in: cover coat soak drench enclose shroud bathe dress clothe
# Kim bottled the wine
transitive: bottle box bag can cage jail imprison shelve file pocket archive catalogue catalog package butter salt oil
  grease wax varnish saddle harness handcuff muzzle cap fence
transitive placing: string thread superimpose overlay tack solder
transitive object-with: glaze staff layer stud
causative object-into: input
causative: output
# paint sprayed on the wall, we crowded onto the bus
verb <theme:DP[inanimate]; goal:location|path>~1: spray splatter spatter sprinkle smear slop dribble
verb <agent:DP[animate]; goal:PP["into" "onto" "out of" "around"]>~1: load crowd cram pack pile jam
causative object-with: cap crown ring edge fringe dapple speckle stud
intransitive~1: litter
away-alone out-alone: hide
non-bridge~1 asking~1: conceal hide
# Kim pelted Ben with acorns, *pelted acorns at Ben
causative object-with: pelt pepper stone

## Removing

# Kim removed it (from the shelf)
causative object-from: remove extract delete erase eliminate exclude omit subtract deduct detach disconnect dislodge
  separate sever expel evict eject banish dismiss discharge oust purge uproot withhold exempt excuse extricate excise
  pluck disqualify divert deflect distinguish differentiate protect shield guard defend insulate
object-against: protect shield guard defend insure
verb <agent:DP; theme:PP["against"]>: protect guard defend
verb <agent:DP; theme:PP["between" "among"]>: distinguish differentiate discriminate
# they robbed Kim of it
object-of: rob deprive rid strip cheat defraud divest cleanse purge
transitive: rob defraud cleanse burgle loot plunder raid ransack swindle
verb <agent:DP[animate]; theme:DP matter:PP["out of"]>: cheat swindle con trick
# Kim wiped the table (clean), wiped the dust off it
transitive resultative <agent:DP; theme:DP source:PP["from" "off" "out of"]>
  <agent:DP; particle:Prt["off" "away" "out" "down" "up"] theme:DP>: wipe scrub rub scrape brush sweep wash rinse mop
  polish scour clean strip shave peel trim
intransitive: scrub sweep clean mop dust vacuum iron
intransitive~1: strip rinse
unaccusative~1: peel
transitive: vacuum iron rake comb prune weed mow plough plow hoe skin shell pit core gut unload unpack unwrap unplug
  untie unbutton unzip unscrew uncover unearth unveil unmask disarm debug sift flush bleach shear milk shed discard
  scrap ditch
object-from: unload shear
directing~1: wash flush brush wipe
