format 1
# Further classes of verbs, model-written. Each has one example.

## Phrases

phrase distance = measure[sort=unit|time]                                 # fell ten feet, *fell the skirts
phrase role = nominal["a" "an"]                                           # looks a fool, *looks the doctor
phrase text = DP[abstract]                                                # the report argues
phrase author = cause[sort=animate|abstract|event|clause]                 # Kim, or her essay, praises Ben
phrase own-part = DP[thing "my" "your" "his" "her" "its" "our" "their" "a" "an" "one" "both"]   # winks an eye
phrase container = path["into" "onto" "on to" "in to" "out of" "off" "back" "away" "down" "up" "in" "out" "aside"
  "over" "around" "home" "forward" "back to" "up to"]                     # puts it into the box, *from Kim

## Objects

class object-drop = transitive intransitive                               # Kim eats (it)
class interpersonal = verb <agent:DP[animate]; theme:DP[animate]>         # Kim hires Ben
class handling = verb <agent:DP[animate]; theme:DP[inanimate]>            # Kim attempts it
class processing = verb <cause:cause; theme:DP[inanimate]>                # the law simplifies it
class weathering = processing unaccusative                                # damp rots it, it rots
class conceiving = verb <agent:DP[animate]; theme:DP[abstract]>           # Kim argues the point
class uttering = verb <agent:DP[animate]; theme:DP[abstract] (goal:PP["to" "at"])>   # Kim mutters a curse
class authoring = verb <agent:author; theme:DP>                           # the review praises Kim
class gesturing = verb <agent:DP[animate]; theme:own-part>                # Kim shrugs her shoulders
class exuding = verb <source:DP; theme:DP[inanimate zero unpassivised]>   # the well gushes oil
class affecting = verb <cause:cause; theme:DP[animate]>                   # it injures Kim
class reflexive = verb <agent:DP[animate]; theme:DP[anaphor]>             # Kim perjures herself
class reciprocal = verb <agent:DP[pl]> <agent:DP[group sg]>~1                                 # the roads meet
class middle = verb <theme:DP[inanimate moved]; manner:manner>~1          # the bread cuts easily
class measuring = verb <theme:cause; extent:measure>                      # it weighs ten pounds
class scalar = alternating                                                # rose (by) 5% to 90
  <theme:cause[moved]; (extent:distance) (source:PP["from"]) goal:PP["to"]>
  <theme:cause[moved]; extent:PP["by"]> <theme:cause[moved]; extent:distance>~2
  <cause:cause; theme:DP (source:PP["from"]) goal:PP["to"]>
class resultative = verb <agent:DP; theme:DP result:object-AP>~1          # hammers it flat
class naming = verb <agent:DP; theme:DP name:nominal>                     # elects her president

## Paths

class travelling = motion <theme:DP; source:path goal:path>               # goes from Rome to Paris
class self-motion = verb <agent:DP[animate]; (goal:path)>                 # strolls into town
  <agent:DP[animate]; source:path goal:path>
class directing = verb <agent:DP; theme:DP goal:path>                     # lures Kim into the house
class carrying = directing <agent:DP; theme:DP source:path goal:path>     # carries it out, out the box
  <agent:DP; particle:Prt["in" "out" "up" "down" "back" "away" "off" "over" "along" "around" "aside"]
    theme:DP (goal:path)>
class dwelling = verb <theme:DP; location:location>                       # resides in Paris
  <expletive:locus; theme:DP[caseless agrees kind=common|name]>
class putting = verb <agent:DP; theme:DP goal:location|container>         # puts it there, *to Kim
class traversing = verb <agent:DP; route:DP[sort=thing|unit]>             # skates the canals
class fronting = verb <expletive:locus; theme:DP[caseless agrees kind=common|name]>   # in the hall ticked a clock
class presenting = fronting                                               # there ran into the room a boy
  <expletive:there; (location:location|path) theme:DP[weak caseless agrees]>

## Clauses

class indicating = verb <cause:cause; theme:that-clause>                  # the data suggest that ...
class determining = verb <cause:cause; theme:question>                    # this decides who ...
class reporting = verb <agent:DP[animate]; (goal:PP["to"]) theme:that-clause>    # admits to Kim that ...
class remarking = verb <agent:DP[animate]; (goal:PP["to"]) theme:that-only>      # mutters to Kim that ...
class disclosing = verb <agent:DP; (goal:PP["to"]) theme:question>        # explains to Kim why ...
class informing = verb <agent:cause; goal:DP[animate] theme:that-clause>  # assures Kim that ...
class mandative = verb <agent:DP; theme:subjunctive-clause>               # demands that Kim leave
class for-to = verb <agent:DP[animate]; theme:for-inf>                    # arranges for Kim to ...
class rumoured = verb <agent:DP; theme:ecm-inf[passive-only]>             # Kim is said to ...
class enabling = verb <cause:cause; theme:ecm-inf>                        # causes it to rain
class wanting = subject-control for-to~1                                  # wants (Kim) to ...
  <experiencer:DP[animate]; theme:ecm-inf[unpassivised]>
class ing-control = verb <agent:DP[animate]; theme:control-ing>           # finishes eating
class gerundive = verb <agent:DP[animate]; theme:gerund>                  # resents Kim's leaving
class ing-raising = verb <; theme:raising-ing>                            # keeps raining
class perceiving = transitive                                             # sees Kim leave, leaving
  <experiencer:DP[animate]; theme:bare-clause[unpassivised]|ing-clause>
class judging = verb <experiencer:DP[animate]; theme:small-clause|nominal-clause>  # deems it wise
class regarding = verb <agent:DP; theme:as-clause>                        # regards Kim as a fool
class factive = verb <agent:DP[animate]; expletive:it theme:that-only>    # regrets it that ...
class sensory = linking <theme:cause; (experiencer:PP["to" animate]) standard:PP["like" "as if" "as though"]>
  <; theme:AP experiencer:PP["to" animate]>                               # sounds odd, like a bell
  <expletive:it; (experiencer:PP["to" animate]) theme:PP["like" "as if" "as though"]>

## A selected preposition

class about-pp = verb <agent:DP[animate]; theme:PP["about"]>              # talks about ...
class against-pp = verb <agent:DP[animate]; theme:PP["against"]>          # rebels against ...
class as-pp = verb <agent:DP[animate]; theme:PP["as"]>                    # works as ...
class at-pp = verb <agent:DP[animate]; theme:PP["at"]>                    # laughs at ...
class for-pp = verb <agent:DP[animate]; theme:PP["for"]>                  # waits for ...
class from-pp = verb <agent:DP[animate]; theme:PP["from"]>                # refrains from ...
class in-pp = verb <agent:DP[animate]; theme:PP["in"]>                    # believes in ...
class into-pp = verb <agent:DP[animate]; theme:PP["into"]>                # delves into ...
class of-pp = verb <agent:DP[animate]; theme:PP["of"]>                    # approves of ...
class on-pp = verb <agent:DP[animate]; theme:PP["on" "upon"]>             # relies on ...
class over-pp = verb <agent:DP[animate]; theme:PP["over"]>                # presides over ...
class through-pp = verb <agent:DP[animate]; theme:PP["through"]>          # leafs through ...
class to-pp = verb <agent:DP[animate]; theme:PP["to"]>                    # listens to ...
class with-pp = verb <agent:DP[animate]; theme:PP["with"]>                # copes with ...

## An object and a selected preposition

class object-about = verb <agent:cause; theme:DP topic:PP["about"]>       # warns Kim about ...
class object-against = verb <agent:cause; theme:DP goal:PP["against"]>    # weighs it against ...
class object-as = verb <agent:cause; theme:DP role:PP["as"]>              # uses it as ...
class object-at = verb <agent:cause; theme:DP goal:PP["at"]>              # aims it at ...
class object-for = verb <agent:cause; theme:DP ground:PP["for"]>          # blames Kim for ...
class object-from = verb <agent:cause; theme:DP source:PP["from"]>        # borrows it from ...
class object-in = verb <agent:cause; theme:DP goal:PP["in"]>              # involves Kim in ...
class object-into = verb <agent:cause; theme:DP result:PP["into"]>        # turns it into ...
class object-of = verb <agent:cause; theme:DP matter:PP["of"]>            # robs Kim of ...
class object-on = verb <agent:cause; theme:DP goal:PP["on" "upon"]>       # bases it on ...
class object-to = verb <agent:cause; theme:DP goal:PP["to"]>              # exposes Kim to ...
class object-with = verb <agent:cause; theme:DP matter:PP["with"]>        # supplies Kim with ...

## A particle, alone or with an object

class up-alone = verb <theme:DP; particle:Prt["up"]>                      # gives up
class up-object = verb <agent:cause; particle:Prt["up"] theme:DP>         # looks it up
class down-alone = verb <theme:DP; particle:Prt["down"]>                  # calms down
class down-object = verb <agent:cause; particle:Prt["down"] theme:DP>     # writes it down
class out-alone = verb <theme:DP; particle:Prt["out"]>                    # passes out
class out-object = verb <agent:cause; particle:Prt["out"] theme:DP>       # sorts it out
class off-alone = verb <theme:DP; particle:Prt["off"]>                    # dozes off
class off-object = verb <agent:cause; particle:Prt["off"] theme:DP>       # calls it off
class in-alone = verb <theme:DP; particle:Prt["in"]>                      # checks in
class in-object = verb <agent:cause; particle:Prt["in"] theme:DP>         # hands it in
class on-alone = verb <theme:DP; particle:Prt["on"]>                      # carries on
class on-object = verb <agent:cause; particle:Prt["on"] theme:DP>         # puts it on
class away-alone = verb <theme:DP; particle:Prt["away"]>                  # fades away
class away-object = verb <agent:cause; particle:Prt["away"] theme:DP>     # gives it away
class back-alone = verb <theme:DP; particle:Prt["back"]>                  # fights back
class back-object = verb <agent:cause; particle:Prt["back"] theme:DP>     # pays it back
class over-alone = verb <theme:DP; particle:Prt["over"]>                  # keels over
class over-object = verb <agent:cause; particle:Prt["over"] theme:DP>     # thinks it over
