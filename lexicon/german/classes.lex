format 1
# The open word classes of German. Each has one example.

## Verbs. The lemma is the infinitive.

class inflecting = V[bare haben]
class timed = inflecting {modify:DP[temporal acc left]}~1                         # jeden Tag
class stative = timed {modify:adjunct[mod=middle|opening left control]}
class verb = timed {modify:adjunct[mod=middle|manner|opening left control]}
class with-sein = [perfect=sein]                                                  # ist gekommen
class with-either = [perfect=*]                                                   # hat, ist geschwommen

class intransitive = verb <agent:somebody>                                        # sie lacht
class process = verb <theme:something[moved]>                                     # es wächst
class weather = verb <expletive:es>                                               # es regnet
class transitive = verb <agent:somebody; theme:DP>                                # sie liest es
class causative = verb <cause:something; theme:DP>                                # es stört ihn
class object-drop = transitive intransitive                                       # sie isst (es)
class benefactive = transitive <agent:somebody; theme:DP beneficiary:dative[animate]>   # kauft ihm ein Buch
class dative-object = verb <agent:something; goal:dative>                         # hilft ihm
class ditransitive = verb <agent:something; theme:DP goal:dative>                 # gibt ihm ein Buch
class reflexive = verb <agent:something; particle:self[loose]>                    # schämt sich
class placing = verb <agent:somebody; goal:location theme:DP>                     # legt es auf den Tisch
class dwelling = verb <theme:something; location:location>                        # wohnt in Bonn
class bridge = verb <agent:somebody; theme:reported>                              # glaubt, (dass) ...
class telling = verb <agent:somebody; theme:reported|ob-clause (goal:dative)>     # sagt ihm, dass ...
class factive = verb <agent:somebody; theme:dass-clause[island]>                  # bedauert, dass ...
class asking = verb <agent:somebody; theme:ob-clause>                             # fragt, ob ...
class psych = causative                                                           # es freut ihn, dass ...
  <expletive:es|nobody; stimulus:dass-clause|free-inf experiencer:DP>
class subject-control = verb <agent:somebody; theme:control-inf>                  # versucht zu ...
class object-control = verb <agent:something; theme:object-inf goal:DP[animate]>  # zwingt ihn zu ...
class dative-control = verb <agent:somebody; theme:object-inf goal:dative>        # erlaubt ihm zu ...
class raising = inflecting <; theme:raising-inf>                                  # scheint zu ...
class perception = verb <experiencer:somebody; event:V[bare object-control adjacent]
  theme:DP[unpassivised]>                                                         # sieht ihn kommen

## Nouns. The entry is the singular, and a countable thing unless its line says otherwise.

class nominal = N[thing count]
  <; (possessor:genitive[kind=common|name wh=plain])>
  {modify:A[mod=pre-n left predicated share=ending]} {modify:Num[mod=pre-n left outer share=agr]}
  {modify:P[mod=post-n plain right island]} {modify:C[mod=post-n right predicated island]}

class masculine = nominal[3m case=nom|acc|dat]                                    # der Tag, des Tages, die Tage
class neuter = nominal[3n case=nom|acc|dat]                                       # das Jahr, des Jahres, die Jahre
class feminine = nominal[3f]                                                      # die Frau, die Frauen
class weak = nominal[3m nom]                                                      # der Mensch, den Menschen
class plural-only = nominal[3pl]                                                  # die Eltern
class person = [human count=count|role] <; theme:D[name caseless]>~2              # Lehrer, mein Freund Peter
class period = [time use=predicative|temporal]                                    # Tag
class uncounted = [mass]                                                          # Wasser
class content = [abstract] <; theme:C[type=declarative|interrogative finite island]|V[zu island]>   # die Frage, ob ...
class container = <; theme:N[mass]|N[3pl]>                                        # ein Glas Wasser

## Names

class name = D[name case=nom|acc|dat] referring
class first-name = name[human] <; (particle:D[name human])>                       # Anna Schmidt
class place-name = name[3n sort=thing|group]                                      # Berlin

## Adjectives. The entry is the form without an ending: a predicate, or an adverb of manner.

class adjectival = A[mod=manner] {modify:Adv[mod=pre-a wh=plain left]}
phrase bearer = D[referential caseless]

class adjective = adjectival <theme:bearer>                                       # alt
class measured = adjective {modify:DP[sort=time|unit acc left]}                   # drei Jahre alt
class dative-adjective = adjective <theme:bearer; goal:dative>                    # ihm treu
class attributive = adjective[bound]                                              # der letzte

## Adverbs

class adverb = Adv[mod=middle] {modify:Adv[mod=pre-a plain left]}                 # heute
class degree-adverb = Adv[mod=pre-a]                                              # sehr
