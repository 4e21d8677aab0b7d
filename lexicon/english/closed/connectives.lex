format 1
# Complementisers, subordinators, conjunctions, degree words, negation and punctuation. Model-written.

## Complementisers. An overt one does not govern the subject trace after it.

phrase pause = Punct[mod=pause]
phrase statement = C[main use=predicative island]        # that such books, Kim never reads

class complementiser = C[closed-class]

complementiser[declarative form=finite|subjunctive] <; (particle:pause) select:I[like=form ungoverned]>
  <; select:statement>~2: that
complementiser relative-clause <operator:gap[abstracted]; select:I[finite]>
  <subject:X[time] operator:adjunct-gap; select:I[finite]>~1: that
complementiser[type=cleft] <operator:P[mod=post-v]; select:I[finite]>: that
complementiser[finite mod=post-a|post-n|post-v requires=result] <; select:I[finite island]>: that
complementiser[interrogative finite creates=question|negative] <; (particle:Prt["or not"]) select:I[finite island]|I[infinitive]>:
  whether
complementiser[interrogative finite use=selected creates=question|negative] <; select:I[finite island]>: if
Prt: "or not"
Adv[closed-class mod=post-clause] ~1: "or not"

phrase for-clause = I[infinitive exceptional ungoverned]
complementiser[declarative for-to] <; select:for-clause>: for
complementiser[type=gapped for-to] <operator:gap[abstracted permeable]; select:for-clause>: for
complementiser[for-to mod=post-n] <operator:gap[abstracted]; select:for-clause> ~2: for
complementiser[for-to mod=purpose|opening] <; select:for-clause[island]> ~3: for "in order for"
complementiser[for-to mod=post-a|post-n requires=excess] <(operator:gap[abstracted]); select:for-clause>: for

phrase gapped-ing = C[type=gapped ing]
silent worth = C[type=gapped ing] <operator:gap[abstracted]; select:V[ing]>

## Subordinators

class subordinator = P[closed-class use=adjunct mod=post-v|pre-clause|aside] pausing {modify:adjunct[mod=pre-p left]}
  <; object:I[finite island]>
class reducing = subordinator <; object:X[cat=V|A|P form=ing|passive|formless predicative control island]>~1

subordinator[use=predicative] <; object:statement>~2: because
P[closed-class use=adjunct mod=opening] pausing <filler:A[predicative plain]; object:I[finite tight]> ~1: though as
subordinator: since after until till 'til whereas "as soon as" "as long as" "so long as" "so that" "now that" "in case"
  "even though" "provided that" "given that" "in order that" "by the time" "every time" "except that" "as far as" lest
subordinator[creates=negative]: before
subordinator[creates=negative|counterfactual] reducing <; particle:Prt["so" "not"]>: if unless "even if" "only if"
subordinator[use=selected|predicative creates=counterfactual] reducing: "as if" "as though"
subordinator[use=selected|predicative closed-class=no] ~1: like
reducing: while whilst although though once whenever
reducing[mod=post-v|pre-clause|aside use=adjunct|predicative]: when
subordinator <operator:C[declarative finite mod=none]|gap; object:I[finite]>~1 <; object:V[passive]>~1: as
subordinator[mod=post-clause] ~2: for
P[closed-class use=adjunct mod=post-v|pre-clause|aside] pausing <; object:I[infinitive raise island]>: "in order" "so as"

## Comparison. A degree word announces its clause, which may come anywhere after it.

class comparing = P[closed-class use=adjunct mod=post-a|post-n|post-v creates=negative] pausing
  <; object:DP[sort=nominal|event]|X[cat=P|A|Adv]~1|V[passive]~1> <(operator:gap|A[predicative mod=none]); object:I[finite]>
comparing[requires=comparative]: than
comparing[requires=equative]: as
P[closed-class selected] <; object:DP>: than

class degree-word = Adv[closed-class use=* mod=pre-a|pre-adv positive] {modify:adjunct[mod=pre-adv left]}

degree-word[announces=comparative]: more less
degree-word[announces=singling]: most least
degree-word[predicative announces=equative]: as "twice as" "half as"
degree-word[predicative announces=excess]: too
degree-word[predicative announces=result]: so
degree-word: very
degree-word[predicative] ~1: that~1 this~1 "not so" "not very" "not too" "not that"
Adv[closed-class use=* mod=pre-a|pre-adv comparative] {modify:adjunct[mod=pre-adv left]}: much even no~1 "a lot" far~1 lots~1
Adv[closed-class use=* mod=pre-a|pre-adv comparative requires=negative]: any
Adv[closed-class mod=post-a announces=excess] pausing {modify:adjunct[mod=post-a right]}: enough
adverb[closed-class mod=post-v announces=comparative]: more less
adverb[closed-class mod=post-v] ~1: much most~2 enough "the most" "the least" "a little" "as well"
determiner[zero 3pl announces=equative] <; select:noun-phrase[elidable]> of-many {modify:X[mod=pre-num left]}: "as many"
determiner[zero 3sg announces=equative] <; select:noun-phrase[massive elidable]> of-any of-a absolute {modify:X[mod=pre-num left]}: "as much"

# The more Kim eats, the fatter she gets.
phrase compared = X[cat=A|Adv|D plain determiner=zero|strong kind=common except=degree|determiner]
C[closed-class finite mod=opening inverts=yes] pausing <; select:C[type=cleft inverts=yes]> ~1: the
Punct[closed-class mod=post-clause] <; object:C[mod=opening inverts=yes]> ~1: ","
C[closed-class main finite] <; object:C[mod=opening inverts=yes left] select:C[type=cleft inverts=yes]> ~1: the
silent correlative = C[type=cleft inverts=yes requires=comparative] <filler:compared; select:I[finite tight]>
C[closed-class type=cleft inverts=yes requires=comparative] <filler:compared; select:I[finite tight]>: that

## Negation, focus and polarity items

class negator = Adv[closed-class projects=negative] {modify:adjunct[mod=pre-adv left]}~1

Adv[closed-class mod=pre-v projects=negative]: not n't
negator[negative mod=pre-i|pre-v|pre-participle]: never rarely seldom hardly scarcely barely
negator[negative mod=post-v] pausing ~2: rarely seldom "only then" "only once" "only later"
Adv[closed-class negative]: "not only" "no sooner" "not once" little~2
Prt[closed-class negative form=bare|participle|ing|passive nil locus]: so neither             # and so did Kim
Adv[closed-class mod=pre-a|pre-num|pre-d projects=negative] ~1: hardly scarcely barely
Adv[closed-class mod=pre-i|pre-v|pre-a|pre-p|pre-adv|pre-num]: only even
P[closed-class negative use=adjunct mod=post-v projects=negative] pausing <; object:P[plain]> ~1: only not~2
Adv[closed-class mod=pre-i|pre-v|post-n requires=negative] pausing: ever
Adv[closed-class mod=post-v|post-a|post-d requires=negative] pausing: "at all" anymore "any more" "any longer" whatsoever
Adv[closed-class mod=post-v|pre-v requires=negative] pausing: yet
Adv[closed-class mod=post-v requires=negative] pausing: either
Adv[closed-class mod=post-v|post-d|aside] pausing: too
Adv[closed-class mod=post-d] pausing ~1: alone "as well" also~1
Adv[mod=pre-clause|pre-v|post-v|aside] pausing: please
Adv[closed-class mod=pre-p] ~2: all not
adjective[mod=pre-n|post-a-n|aside|opening|depictive] ~1: naked nude drunk sober raw fresh hot cold young hungry
  tired exhausted angry happy sad early late unarmed unharmed empty-handed barefoot penniless intact
predicative ~1: alive dead alone awake asleep
adjective[creates=negative] attitude it-that ~1: surprised sorry amazed shocked odd strange surprising unlikely impossible
  doubtful
verb <agent:DP; particle:Prt["so"]>: do
verb[requires=unspecified announces=pseudo-cleft] <agent:cause; theme:DP[inanimate]>: do   # what Kim did was leave

## Conjunctions. Each adjoins to a finished phrase, and its complement must be like that phrase.

phrase first = X[share=* except=coord]
phrase conjunct = X[parallel]

class conjunction = [label=& closed-class] pausing
class joining = conjunction
  <foot:first[cat=V|A|P|Adv|Num like=cat|form|wh]; select:conjunct[share=mod]>           # phrases
  <foot:first[cat=I|C like=form]; (particle:pause) select:conjunct[cat=I|C]>                    # clauses
  <foot:first[cat=I imperative]; select:conjunct[cat=I|C finite]>~1                      # leave and I'll scream
  <foot:first[cat=I inner like=cat|form]; select:conjunct>                               # Kim sang and danced
  {modify:adjunct[mod=post-v right control island]}~2
class sharing = conjunction                                                              # bought and ate the cake
  <foot:first[cat=V|P like=cat|form shared]|first[cat=I inner like=cat|form shared]|first[cat=I like=cat shared]~1;
  select:conjunct predicate:DP[acc exempt overt]>~1
class adding = conjunction[pl case=*] referring                                          # Kim and Lee are
  <foot:first[cat=D nominal like=cat|wh|case except=coord|agr|kind]; select:conjunct[resolves share=case]>
  <foot:first[cat=D sort=event|clause like=cat except=coord]; select:conjunct>
  <foot:first[cat=D pronoun acc like=cat except=coord|agr|kind|case]; select:conjunct[resolves acc]>~2
  <foot:first[cat=D name like=cat except=coord|agr|kind|case]; select:conjunct[resolves acc pronoun]>~2
class choosing = conjunction[agr=*] referring                                            # Kim or Lee is
  <foot:first[cat=D like=cat|wh|case except=coord|agr|kind]; select:conjunct[share=case|agr]>
class compounding = conjunction[third]                                                   # the men and women
  <foot:first[cat=N like=cat except=coord|agr]; select:conjunct> {modify:adjunct[mod=post-n right predicated island]}~1

joining sharing [coord=and]: and &~1 "as well as"~1 "and then"~1 "and not"~2
adding[coord=and]: and &~1 "as well as"~1 "and not"~2
compounding[coord=and]: and &~1
joining sharing [coord=or]: or and/or
choosing[coord=or]: or and/or
compounding[coord=or]: or and/or
joining sharing [coord=nor requires=paired|negative]: nor
choosing[coord=nor requires=paired|negative]: nor
adding[coord=nor requires=paired|negative] ~2: nor
joining sharing [coord=and]: but yet~1 "but not"~1 "but also"
choosing[coord=and] ~1: "but not" "but also"
conjunction <foot:first[cat=I]; select:conjunct[cat=C main]>: nor
conjunction <foot:first[cat=I|C outer]; select:conjunct[cat=I|C]>: so ";" ":" "--"~1 "—"~1 "–"~1 "-"~1 "."~1 "!"~1 "?"~1 but~2
conjunction <foot:first[cat=I outer like=cat|form]; select:conjunct> ~2: ","
conjunction <foot:first[cat=I inner like=cat|form]; select:conjunct> ~2: then

# A comma stands for the conjunction at the end of its list.
joining[unfinished coord=and] ~1: ","
adding[unfinished coord=and] ~1: ","
compounding[unfinished coord=and] ~2: ","

# both Kim and Lee
class correlative-dp = D[closed-class agr=* sort=nominal determiner=*]
correlative-dp <; select:D[coord=and share=agr|sort|case]>: both "not only"
correlative-dp <; select:D[coord=or share=agr|sort|case]>: either
correlative-dp[announces=paired] decreasing <; select:D[coord=nor share=agr|sort|case]>: neither
Adv[closed-class mod=pre-a|pre-p|pre-v|pre-i|pre-adv] ~2: either "not only"
Adv[closed-class mod=pre-a|pre-p|pre-adv] ~2: both
Adv[closed-class mod=pre-a|pre-p|pre-v|pre-i|pre-adv announces=paired projects=negative] ~1: neither
C[closed-class main finite] <; select:I[finite coord=or]> ~1: either

# And then Kim left.
C[closed-class main finite] pausing <; select:X[cat=I|C type=untyped|main form=finite|imperative mod=none loose]> ~1: and but or
  so yet nor~1
Adv[closed-class mod=pre-clause] pausing ~2: so

## Punctuation

# A comma may follow any phrase, and belongs to the lowest that can take it.
class pausing = {modify:comma}

Punct[closed-class unshown mod=pause]: "," "--"~1 "—"~1 "–"~1 "-"~1 ")" "]" "..."~1 "…"~1 ":"~2
Punct[closed-class unshown mod=stop]: "." "!" "..." "…" "!!" "!!!" ".." ";"~1
Punct[closed-class unshown mod=stop binds-wh]: "?" "??" "???"
Punct[closed-class ignored]: `"` "“" "”" "‘" "'" "«" "»" "`" "("~1 ")" "[" "]"

# Kim, who left, ...; Kim, my friend, ...; Kim left, evidently.
Punct[closed-class mod=post-d] <; object:relative[wh=relates raise island]> <; object:X[mod=aside raise island]>~1
  <; object:D[nominal plain kind=common|name island]>~2: "," "--" "—" "–" "-"~1 "("
Punct[closed-class mod=post-clause|pre-v] <; object:X[mod=aside raise island]>: "," "--" "—" "–" "-"~1 "("
Punct[closed-class mod=post-clause] <; object:relative[wh=relates island]>~1 <; object:D[name human]>~2: ","
Punct[closed-class mod=post-d] <; object:I[finite island] particle:Punct["--" "—" "–" "-" ")"]> ~2: "--" "—" "–" "-" "("
Punct[closed-class mod=post-clause] <; object:D[nominal island]> ~1: ":" "--" "—"
Adv[closed-class mod=pre-clause] <foot:D[name human]> ~2: ","

## Words that can be an utterance

class interjection = Adv[type=main mod=opening|aside] pausing
interjection ~1: yes no~1 yeah okay OK oh hi hello hey well~1 wow sorry~1 alas goodbye
interjection <; (object:PP["for"])> ~1: thanks "thank you" congratulations
