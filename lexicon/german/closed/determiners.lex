format 1
# Determiners and numerals. Model-written.
# A form of a determiner lists the nouns that it fits: their gender or number, their case, and the ending of
# their adjectives.

class referring = {modify:Adv[mod=pre-d left outer]} {modify:Adv[mod=post-d right outer]}
class determiner = D[closed-class third sort=nominal use=predicative|temporal] referring

class masculine-nom = determiner <; select:NP[3m nom e]>
class feminine-oblique = determiner <; select:NP[3f dat|gen en]>
class feminine-direct = determiner <; select:NP[3f nom|acc e]>
class masculine-acc = determiner <; select:NP[3m acc en]>
class singular-dat = determiner <; select:NP[non-feminine dat en]>
class singular-gen = determiner <; select:NP[non-feminine gen en]>
class neuter-direct = determiner <; select:NP[3n nom|acc e]>
class endingless = determiner <; select:NP[3m nom er]|NP[3n nom|acc es]>
class plural-direct = determiner <; select:NP[3pl nom|acc en]>
class plural-dat = determiner <; select:NP[3pl dat en]>
class plural-gen = determiner <; select:NP[3pl gen en]>

class like-der = masculine-nom feminine-oblique plural-gen
class like-die = feminine-direct plural-direct
class like-den = masculine-acc plural-dat

## The definite article, and the words that decline like it

like-der: der dieser jener mancher solcher aller
like-die: die diese jene manche solche alle dieselbe
like-den: den diesen jenen manchen solchen allen denselben
singular-dat: dem diesem jenem manchem solchem allem jedem demselben
singular-gen: des desselben
neuter-direct: das dasselbe
neuter-direct singular-gen: dieses jenes manches solches jedes alles
masculine-nom feminine-oblique: jeder derselbe
feminine-direct: jede
masculine-acc: jeden
plural-direct: beide dieselben sämtliche

like-der[asks]: welcher
like-die[asks]: welche
like-den[asks]: welchen
singular-dat[asks]: welchem
neuter-direct[asks]: welches

## The indefinite article, kein and the possessives

endingless: ein kein mein dein sein ihr unser euer
feminine-direct: eine
feminine-oblique: einer
masculine-acc: einen
like-die: keine meine deine seine ihre unsere eure
feminine-oblique plural-gen: keiner meiner deiner seiner ihrer unserer eurer
like-den: keinen meinen deinen seinen ihren unseren euren
singular-dat: einem keinem meinem deinem seinem ihrem unserem eurem
singular-gen: eines keines meines deines seines ihres unseres eures

## Determiners without endings

determiner <; select:NP[mass]>: viel wenig etwas mehr genug "ein bisschen" "ein wenig"
determiner <; select:NP[3pl]>: mehr genug "ein paar"
determiner[asks] <; select:NP[mass]>: "wie viel" wieviel
determiner[asks] <; select:NP[3pl nom|acc]>: "wie viele"
determiner[asks] <; select:NP>: wessen
determiner[asks] <; select:D[plain kind=common share=agr|sort|case]>: "was für"
determiner[3pl] <; select:D[plain kind=common share=agr|sort|case "die" "diese" "meine" "deine" "seine" "ihre" "unsere"]> ~1: alle
determiner[relates] <; select:NP>: dessen deren

## Numerals, and the quantifiers that decline as adjectives

class numeral = Num[3pl mod=pre-n] {modify:Adv[mod=pre-num left]}
numeral: null zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn sechzehn siebzehn
  achtzehn neunzehn zwanzig dreißig vierzig fünfzig sechzig siebzig achtzig neunzig hundert tausend
attributive: viel wenig einig mehrer beid ander meist erst zweit dritt viert fünft sechst siebt acht neunt zehnt
  letzt nächst selb
Num[closed-class] <; object:Num[mod=pre-n left adjacent]>: Uhr
P[closed-class mod=middle] <; object:Num>: um gegen bis ab
