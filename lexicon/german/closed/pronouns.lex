format 1
# Pronouns, anaphors and wh-words. Model-written.

class pronoun = D[closed-class pronoun human] referring
class third-person = pronoun[sort=nominal]

pronoun[1sg nom]: ich
pronoun[2sg nom]: du
pronoun[1pl nom]: wir
pronoun[2pl nom]: ihr
third-person[3m nom]: er
third-person[3m acc]: ihn
third-person[non-feminine dat]: ihm
third-person[agr=3f|3pl nom|acc]: sie
third-person[3f dat]: ihr
third-person[3pl dat]: ihnen
third-person[3n nom|acc sort=nominal|it]: es
pronoun[3m nom]: man

## In the first and second person, one form is both pronoun and anaphor.

class anaphor = pronoun[kind=anaphor]

pronoun[1sg acc]: mich
pronoun[1sg dat]: mir
pronoun[2sg acc]: dich
pronoun[2sg dat]: dir
pronoun[1pl acc|dat]: uns
pronoun[2pl acc|dat]: euch
anaphor[1sg acc]: mich
anaphor[1sg dat]: mir
anaphor[2sg acc]: dich
anaphor[2sg dat]: dir
anaphor[1pl acc|dat]: uns
anaphor[2pl acc|dat]: euch
anaphor[third acc|dat sort=nominal]: sich
anaphor[pl acc|dat sort=nominal]: einander

## Demonstratives and indefinites

class standalone = third-person {modify:C[mod=post-d right predicated island]} {modify:P["von" right island]}
  {modify:genitive[3pl kind=common right]}~1

standalone[3n nom|acc inanimate]: das dies etwas nichts alles vieles viel~1 wenig~1 mehr~1 eins keins
standalone[3n dat inanimate]: allem etwas nichts
standalone[3m nom]: jemand niemand jeder keiner einer derjenige dieser~1 der~3
standalone[3m acc]: jemanden niemanden jemand~1 niemand~1 jeden~1 keinen~1 einen~2 denjenigen den~3
standalone[3m dat]: jemandem niemandem jedem~1 keinem~1 einem~2 dem~3
standalone[3f nom|acc] ~2: jede keine eine diese die~1
standalone[3pl nom|acc]: alle viele~1 einige~1 beide~1 manche~1 wenige~1 andere~1 diejenigen diese~2 die~3
standalone[3pl dat] ~1: allen vielen einigen beiden denen

## Questions

class wh-pronoun = D[closed-class pronoun asks 3m animate]
wh-pronoun[nom]: wer
wh-pronoun[acc]: wen
wh-pronoun[dat]: wem
wh-pronoun[3n nom|acc inanimate]: was
Adv[closed-class asks mod=middle]: wann warum wieso weshalb "wie oft" "wie lange"
Adv[closed-class asks mod=manner]: wie
A[closed-class asks] <theme:bearer> <theme:bearer; select:A[predicative raise right]>: wie
P[closed-class asks place mod=middle dat]: wo woher
P[closed-class asks place mod=middle acc]: wohin

## Relative pronouns

class relative-pronoun = D[closed-class pronoun relates sort=nominal]
relative-pronoun[3m nom]: der welcher~1
relative-pronoun[3m acc]: den welchen~1
relative-pronoun[non-feminine dat]: dem welchem~1
relative-pronoun[agr=3f|3pl nom|acc]: die welche~1
relative-pronoun[3f dat]: der welcher~1
relative-pronoun[3n nom|acc]: das welches~1 was~1
relative-pronoun[3pl dat]: denen
# A free relative: wer zuerst kommt, gewinnt.
D[closed-class 3m nom human] <operator:D[3m nom human mod=none]; select:I[finite]> ~1: wer
D[closed-class 3n nom|acc inanimate] <operator:D[3n nom|acc inanimate mod=none]; select:I[finite]> ~1: was
P[closed-class relates place mod=middle inanimate] ~1: wo
