format 1
# Complementisers, subordinators, conjunctions, focus words and punctuation. Model-written.

## An overt complementiser fills C, so the verb stays last.

C[closed-class declarative finite] <; select:I[finite]>: dass daß
C[closed-class interrogative finite creates=question] <; select:I[finite island]>: ob

class subordinator = P[closed-class mod=middle|post-clause]
subordinator[declarative finite] <; object:I[finite island]>: weil da wenn als obwohl obgleich während bevor ehe nachdem
  seit seitdem bis damit falls sobald solange indem sodass "so dass" "als ob" "ohne dass" wie~1
subordinator <; object:V[zu raise island]>: um ohne statt anstatt

## Conjunctions. Each adjoins to a finished phrase, and its complement must be like that phrase.

phrase first = X[share=*]
phrase conjunct = X[parallel]

class conjunction = [label=& closed-class]
class joining = conjunction
  <foot:first[cat=A|P|Adv like=cat|wh|ending|use]; select:conjunct[share=mod]>                  # alt und klug
  <foot:first[cat=V form=bare|zu|participle|passive like=cat|form]; select:conjunct>            # singen und tanzen
  <foot:first[cat=I|C overt like=cat|form|type]; select:conjunct>                               # er singt und sie tanzt
  <foot:first[cat=I|C overt inner like=cat|form|type]; select:conjunct>                         # er singt und tanzt
class adding = conjunction[pl] <foot:first[cat=D nominal like=cat|wh|case except=agr|kind]; select:conjunct[resolves share=case]>
class choosing = conjunction <foot:first[cat=D nominal like=cat|wh|case except=agr|kind]; select:conjunct[share=case|agr]>
class compounding = conjunction <foot:first[cat=N like=cat|case|agr]; select:conjunct> ~1       # die Männer und Frauen

joining: und oder aber sondern doch~1
adding[kind=common]: und sowie
choosing[kind=common]: oder
compounding: und oder
adding[kind=common requires=paired]: "als auch"
choosing[kind=common requires=paired]: noch
joining[requires=paired]: noch "als auch"
Adv[closed-class mod=pre-d|middle|pre-a announces=paired]: sowohl weder entweder
conjunction <foot:first[cat=C main]; select:conjunct[cat=C type=main|question]>: denn ";" ":"
C[closed-class continued finite] <; select:C[type=main|question|command]> ~2: und aber oder denn doch

# A comma stands for the conjunction at the end of its list. Elsewhere the parser passes over it.
joining[unfinished] ~1: ","
adding[unfinished kind=common] ~1: ","
Punct[closed-class ignored]: "," `"` "„" "“" "”" "«" "»" "(" ")" "–"
Punct[closed-class unshown mod=stop]: "." "!" "..." "…"
Punct[closed-class unshown mod=stop binds-wh]: "?"

## Negation, focus and degree

Adv[closed-class mod=middle] {modify:Adv["gar" "überhaupt" "noch" left]}: nicht "nicht mehr"
Adv[closed-class mod=middle]: nur auch sogar schon noch erst selbst doch ja wohl denn mal eben aber~1 zwar bitte
Adv[closed-class mod=pre-d] ~1: nur auch sogar nicht~1 selbst gerade direkt genau fast
Adv[closed-class mod=post-d] ~1: selbst selber
Adv[closed-class mod=pre-num]: etwa ungefähr fast nur über "mehr als" genau
degree-adverb: sehr so zu ganz ziemlich recht besonders etwas viel fast äußerst völlig total gar überhaupt noch~1 immer~1
  nicht~2
Adv[closed-class type=main] ~1: ja nein danke hallo bitte tschüss
