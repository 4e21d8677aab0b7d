format 1
# The open word classes of English. Each has one example.

## Verbs

class verbal = V[bare] {modify:adjunct[mod=pre-v|pre-participle left control]}
  {modify:adjunct[cat=P|Adv|C mod=post-v right control]} {modify:comma[outer=no]}
class verb = verbal [aux=do] {modify:depictive[right yielding]}~2 {modify:D[mod=post-v right control yielding]} {modify:C[mod=purpose right control yielding]}

class intransitive = verb <agent:DP[animate]>                             # Kim laughs
class emission = verb <theme:DP>                                          # the lamp glows
  <expletive:locus; theme:DP[caseless agrees kind=common|name]>
class unaccusative = verb <theme:cause[moved]>                            # the ice melts
class transitive = verb <agent:DP[animate]; theme:DP>                     # Kim reads it
class causative = verb <cause:cause; theme:DP>                            # the storm broke it
class alternating = causative unaccusative                                # broke it, it broke
class stative = verb <theme:cause; goal:DP[unpassivised]>                 # it resembles Kim
class psych = verb <stimulus:cause; experiencer:DP[animate]>              # it frightens Kim
  <expletive:it; experiencer:DP[animate] stimulus:that-only|free-inf>
class ditransitive = verb <agent:DP; goal:DP[animate overt] theme:DP[kind=common|name|anaphor]>         # gives Kim it
class to-dative = verb <agent:DP; theme:DP goal:PP["to"]>                 # donates it to Kim
class dative = ditransitive to-dative
class benefactive = transitive                                            # bakes Kim a cake
  <agent:DP[animate]; beneficiary:DP[animate overt] theme:DP>~1
class placing = verb <agent:DP; theme:DP goal:location|path>              # puts it there
class locative = placing <agent:DP; goal:DP (theme:PP["with"])>           # loads it with hay
class motion = verb <theme:DP; (goal:path)>                               # walks to Paris
  <expletive:locus; theme:DP[caseless agrees kind=common|name]>
class appearing = verb <theme:cause[moved]; (modify:relative[control island]~2)>   # a man arrived who ...
  <expletive:there; (location:location) theme:DP[weak caseless agrees]>
  <expletive:locus; theme:DP[caseless agrees kind=common|name]>
class weather = verb <expletive:it>                                       # it rains
class bridge = verb <agent:DP[animate]; theme:that-clause>                # thinks (that) ...
class non-bridge = verb <agent:DP[animate]; theme:that-only>              # quips that ...
class asking = verb <agent:DP[animate]; theme:question>                   # wonders who ...
class raising = verb <; theme:raising-inf>                                # tends to ...
class subject-control = verb <agent:DP[animate]; theme:control-inf>       # tries to ...
class object-control = verb <agent:cause; goal:DP[animate] theme:object-inf>  # persuades Kim to ...
class ecm = verb <experiencer:DP[animate]; theme:ecm-inf>                 # believes Kim to ...
class linking = verb <; theme:AP>                                         # seems happy

## Nouns. A noun is a countable thing unless its line says otherwise: noun[abstract].

class nominal = N[mod=compound determiner=*] pausing
  {modify:A[mod=pre-n attributive plain left predicated light]} {modify:V[mod=pre-n left predicated light]}~1 {modify:N[mod=compound left light adjacent]}~1
  {modify:Num[mod=pre-count left outer share=agr|determiner]}
  {modify:adjunct[cat=P|C|A|Adv mod=post-n right predicated island]} {modify:V[mod=post-n right predicated island]}~1
  {modify:A[mod=post-a-n right predicated island heavy]}~1
class noun = nominal [3n thing count] <; (theme:PP["of" adjacent])>

class mass-noun = noun[mass]                              # furniture
class dual-noun = noun[count=count|substance]             # a cake, some cake
class plural-noun = noun[3pl]                             # scissors, police
class person = noun[human agr=3m|3f]                      # doctor
class man = person[3m]                                    # uncle
class woman = person[3f]                                  # aunt
class animal = noun[animal 3sg]                           # dog
class organisation = noun[group]                          # committee, hospital
class time-noun = noun[time]                              # left last week
class unit = noun[unit]                                   # three feet tall

## Names

class name = D[name 3sg sort=nominal] referring           # any name
class first-name = name <; (particle:D[surname])>         # Harry Smith
class male-name = first-name[human 3m]                    # Harry
class female-name = first-name[human 3f]                  # Sally
class surname = name[human agr=3m|3f use=predicative|surname]          # Smith
class place-name = first-name[sort=group|thing 3n use=predicative|surname]  # Spain

## Adjectives

class adjectival = A[mod=pre-n|post-a-n|aside|opening use=predicative|attributive positive] pausing
  {modify:adjunct[mod=pre-a left like=degree share=use]}
  {modify:adjunct[mod=post-a right control]}

class adjective = adjectival <theme:cause>                            # careful
class short = adjectival                                              # takes -er and -est
class attributive = adjective[mod=pre-n use=attributive]              # former
class predicative = adjective[mod=post-a-n|post-n|depictive]          # asleep
class raising-adjective = adjectival <; theme:raising-inf>            # is likely to ...
class control-adjective = adjectival <experiencer:DP[animate]; theme:control-inf>  # is eager to ...
class attitude = adjectival <experiencer:DP[animate]; theme:that-clause>           # is glad that ...
class it-that = adjectival <expletive:it; (experiencer:PP["to"]) theme:that-clause>  # it is clear that ...
class it-to = adjectival <expletive:it; theme:free-inf|for-inf>       # it is wise to ...
class tough = adjective it-to <theme:cause; activity:gapped-inf[control]>  # is easy to please

## Adverbs

class adverb = Adv[use=*] pausing {modify:adjunct[mod=pre-adv left]} {modify:adjunct[mod=post-a right]}

class manner-adverb = adverb[mod=pre-v|pre-i|post-v|pre-clause|pre-participle]     # quickly
class final-adverb = adverb[mod=post-v]                                            # well, hard
class sentence-adverb = adverb[mod=pre-clause|pre-i|pre-v|aside|pre-a|pre-p]       # probably
class frequency-adverb = adverb[mod=pre-clause|pre-i|pre-v|post-v|aside|pre-participle]  # often
class medial-adverb = adverb[mod=pre-i|pre-v]                                      # merely
class degree-adverb = adverb[mod=pre-a|pre-adv]                                    # extremely
class linking-adverb = adverb[mod=pre-clause|aside]                                # however
