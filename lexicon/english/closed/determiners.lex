format 1
# Determiners, quantifiers and numerals. Model-written.

# What may follow any DP that refers: Kim himself; Kim, who left; Kim alone.
class referring = pausing {modify:X[mod=post-d right outer predicated]} {modify:Adv[mod=pre-d left outer]}

class determiner = D[closed-class third sort=nominal] referring
class article = determiner <; select:noun-phrase>                                  # the dog
class singular = determiner[3sg] <; select:noun-phrase[count]>                     # every dog
class massive = determiner[3sg] <; select:noun-phrase[massive]>                       # much rice
class plural = determiner[3pl] <; select:noun-phrase>                              # many dogs
class cumulative = determiner <; select:noun-phrase[3pl]|noun-phrase[massive 3sg]>    # most dogs, most rice
class alone = determiner <; select:N[elided]>                                      # some
  <; modify:adjunct[cat=P mod=post-n predicated island]|overt-relative>~1          # some who left
class absolute = determiner <>~2                                                   # much was said
class of-a = determiner <; object:PP["of" indefinite 3sg]>~1                       # more of a man
class of-many = determiner <; theme:partitive[pl]>                                 # each of the dogs
class of-any = determiner <; object:partitive[share=agr|sort]>                     # most of the dogs, of it

## Articles and demonstratives

article <; select:A[degree=superlative|comparative] (theme:PP["of"]) (modify:relative[island])>~2: the
determiner <; select:A[positive] (theme:PP["of"]) (modify:relative[island])> ~2: "the most" "the least" "the more"
singular[indefinite]: a an "such a" "such an" "many a"~1 "half a" "half an" "quite a" "quite an"
determiner[indefinite 3sg announces=result] <; select:noun-phrase[count]> ~1: "such a" "such an"
article[3sg]: this that
plural: these those
D[closed-class 3n sort=thing|abstract|time|unit] pausing: this that~1
D[closed-class 3pl sort=thing|abstract|time|unit] pausing ~1: these those
D[closed-class 3pl nominal] referring <; modify:adjunct[cat=P|V mod=post-n predicated island]|partitive|overt-relative>: those
D[closed-class 3n inanimate] <; modify:partitive|overt-relative[wh=relates]> ~2: that
cumulative[indefinite announces=result|equative]: such

## Possessives. The 's takes over the place of its possessor.

phrase possessor = D[nominal kind=common|name|anaphor share=wh|neg]

determiner <foot:possessor; select:noun-phrase[island]> <foot:possessor; select:N[elided]>: 's '
D[closed-class event 3n] <foot:possessor; select:V[ing raise island]> ~1: 's '
determiner <; select:noun-phrase[island]>: my your his her its our their thy~2 one's "no one's"
D[closed-class event 3n] <; select:V[ing island]> ~1: my your his her its our their
determiner <; select:N[elided]>: mine yours his hers ours theirs
determiner <; select:N[elided]> ~1: "my own" "your own" "his own" "her own" "its own" "our own" "their own"

## Quantifiers

class restricting = [creates=negative]                                             # every student who ever ...
class decreasing = [negative creates=negative projects=negative]                   # few students ever ...

singular[universal] restricting: every
singular[universal] alone of-many: each
singular[indefinite] alone of-many: another
singular[universal] alone of-many: either
singular[universal] decreasing alone of-many: neither
plural[universal] alone absolute of-many <; object:D[3pl strong kind=common share=sort]>: both
cumulative[universal] restricting alone absolute of-any <; object:D[strong nominal kind=common share=agr|sort overt]>: all
determiner[universal] <; modify:Num[mod=pre-count] select:N[3pl share=sort elidable]> [3pl] ~1: all every
determiner[3n abstract creates=unspecified] <operator:gap; select:I[finite]> ~1: all
determiner[indefinite] alone absolute of-any <; object:D[strong nominal kind=common share=agr|sort overt]>: half
cumulative[universal] alone absolute of-any: most
article[indefinite] alone absolute of-any: some
article[indefinite requires=negative|generic] alone of-any: any
determiner[universal] <; select:noun-phrase modify:relative[predicated island]> restricting ~1: any
article[indefinite] decreasing [projects=negative|negated]: no
determiner[indefinite] decreasing alone absolute of-any of-many [projects=negative|negated]: none
plural[zero] alone absolute of-many {modify:Adv[mod=pre-a left]}: many several "a few" "quite a few" "a good many"
plural[zero] decreasing alone absolute of-many {modify:Adv[mod=pre-a left]}: few
massive[zero] alone absolute of-a of-any {modify:Adv[mod=pre-a left]}: much "a little"
massive[zero] decreasing alone absolute of-a of-any {modify:Adv[mod=pre-a left]}: little
cumulative[zero announces=comparative] alone absolute of-a of-any {modify:X[cat=Adv|Num mod=pre-a|pre-unit left]}: more less
  "some more" "any more" "no more" "one more"
plural[zero announces=comparative] alone of-many {modify:Adv[mod=pre-a left]}: fewer
cumulative[zero announces=excess] alone absolute of-a of-any: enough
cumulative[zero]: "a lot of" "lots of" "plenty of" "loads of" "tons of" "a bunch of" "a ton of"
plural[zero]: "a number of" "a couple of" "a couple" "a variety of" "a dozen" "a majority of"
determiner[indefinite] of-any alone absolute: "a lot" lots plenty
determiner of-any absolute: "the rest" "the majority" "the remainder" "a third" "a quarter" "two thirds"
determiner[3pl indefinite] of-many: "a number" "a couple"
singular[indefinite] ~1: "a kind of" "a sort of" "a type of" "some kind of" "some sort of"
singular ~1: "this kind of" "that kind of" "this sort of" "that sort of" "the kind of" "the sort of" "this type of"
  "that type of" "the type of"

# A degree word and its adjective may come before the article: too big a dog.
determiner[indefinite 3sg announces=excess|result|equative] <; modify:A[positive light] particle:Prt["a" "an"]
  select:noun-phrase[count]> ~2: too so as that this
Prt[closed-class]: a an

## Focus particles that take a DP

class focusing = D[closed-class agr=* sort=nominal determiner=* wh=plain] pausing
  <; object:D[nominal plain share=agr|sort|case|determiner overt exempt caseless]>

focusing decreasing: only
D[closed-class agr=* sort=nominal nom determiner=*] decreasing
  <; object:D[nominal common determiner=weak|universal share=agr|sort|determiner overt caseless]>: not
determiner[3sg indefinite] decreasing <; select:noun-phrase[count]>: "not one" "not a" "not a single"
Adv[closed-class mod=pre-d]: even just~1 especially~1 particularly~2 almost~1 nearly~1 virtually~1 also~2 mostly~2
  absolutely~2

## Numerals. Each is a determiner (three dogs) and a count word (the three dogs, three feet tall).

class numeral = determiner[zero] alone of-many <; select:noun-phrase> {modify:X[mod=pre-num left]}
class count-word = Num[closed-class 3pl mod=pre-count|pre-unit determiner=indefinite|strong]
  {modify:X[mod=pre-num left]}
class figure = D[name 3n sort=abstract|time|unit use=predicative|surname] referring [uninflected]   # in 1984, at 5
  <; (particle:Prt["am" "pm" "a.m." "p.m." "o'clock"])> {modify:X[mod=pre-num left]}
class amount = D[zero agr=3n|3pl unit] referring {modify:X[mod=pre-num left]}      # $10, 5%
  <; (particle:Num["million" "billion" "trillion"]) (object:PP["of" share=agr])> [sort=nominal]
class ordinal = attributive[announces=singling projects=negative]
class ordinal-noun = noun[sort=nominal 3sg announces=singling] ~1

determiner[zero 3sg] alone of-many <; select:noun-phrase[count]> {modify:X[mod=pre-num left]}: one 1
count-word[3sg]: one 1
figure ~1: 1
numeral[3pl]: zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety "a hundred" "a thousand"
  "a million" "a billion"
count-word: zero two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety
count-word[strong]: many few several
count-word[mod=pre-unit]: "a few"
noun[3pl sort=nominal determiner=indefinite|strong closed-class mod=none] ~1: two three four five six seven eight nine
  ten twelve twenty few
figure ~2: zero one two three four five six seven eight nine ten eleven twelve twenty thirty forty fifty

# Five pounds is a lot.
determiner[zero 3n sort=unit|time] <; select:N[3pl sort=unit|time]> ~2: two three four five six seven eight nine ten twelve
  fifteen twenty thirty forty fifty
amount <; particle:Num>: $ £ €

# two hundred, twenty five
Num[closed-class mod=pre-num] {modify:X[mod=pre-num left]} ~1: one two three four five six seven eight nine ten
  twelve fifteen twenty thirty forty fifty sixty seventy eighty ninety several hundred thousand "a few"
determiner[zero 3pl] <; object:Num[mod=pre-num|pre-unit left] select:noun-phrase[right elidable]>: hundred thousand
  million billion dozen
count-word ~1: hundred thousand million billion dozen
plural-noun[sort=nominal closed-class]: hundreds thousands millions billions dozens others
Num[closed-class mod=pre-unit] ~1: a an "a couple of" "a hundred" "a thousand" "half an" some

Adv[closed-class mod=pre-num]: about around over under "more than" "less than" "fewer than" "up to" "as many as"
  "no more than" some~2
Adv[closed-class mod=pre-num|pre-d forbids=negated]: "at least" "at most"
Prt[closed-class]: pm a.m. p.m. o'clock
Prt: am

ordinal: first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth
  fifteenth sixteenth seventeenth eighteenth nineteenth twentieth last next
ordinal[projects=negative]: only
adjective[mod=none] ~1: first second third last next
ordinal-noun: first second third fourth fifth sixth seventh eighth ninth tenth last next
noun[sort=nominal 3sg closed-class]: one
noun[sort=nominal 3sg closed-class uninflected strong] ~1: other same former latter following
determiner[3n sort=inanimate announces=equative] <; (modify:P[mod=post-n])> ~1: "the same"
attributive[announces=equative]: same
plural-noun[human uninflected] ~3: rich poor young old elderly homeless dead sick blind unemployed wealthy
D[closed-class 3n sort=thing|abstract|group] referring <; (theme:PP["of"])>: "the left" "the far left" "my left" "your left"
  "his left" "her left" "our left" "their left" "its left"
noun[strong closed-class uninflected mod=none] ~4: left
