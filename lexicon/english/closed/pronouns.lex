format 1
# Pronouns, anaphors, expletives and wh-words. Model-written.

class pronoun = D[closed-class pronoun human] referring

pronoun[1sg nom]: I
pronoun[1sg acc]: me
pronoun[1pl nom]: we
pronoun[1pl acc]: us
pronoun[second use=predicative|addressee]: you
pronoun[3m nom sort=human|animal]: he
pronoun[3m acc sort=human|animal]: him
pronoun[3f nom sort=human|animal]: she
pronoun[3f acc sort=human|animal]: her
pronoun[3pl nom nominal]: they
pronoun[3pl acc nominal]: them 'em
pronoun[3n sort=thing|abstract|time|unit|it]: it
pronoun[3n sort=animal|group] ~2: it
pronoun[third sort=there use=adjunct]: there
pronoun[3sg nom] ~2: one

# we linguists
D[closed-class 1pl human] referring <; select:N[3pl human]> ~3: we us
D[closed-class 2pl human] referring <; select:N[3pl human]> ~3: you
pronoun[2pl]: "you all" "you both" "you two" "you guys" y'all
pronoun[3pl acc nominal]: "them all" "them both"
pronoun[1pl acc]: "us all" "us both"
pronoun[3n inanimate acc] ~1: "it all"

## Anaphors. Each may also add emphasis: Kim herself left; Kim did it herself.

class anaphor = D[closed-class anaphor human] pausing
class emphatic = D[closed-class mod=post-d|post-v|pre-v nil sort=clause] pausing <subject:X[share=agr]> ~2

anaphor[1sg]: myself
anaphor[2sg]: yourself
anaphor[3m sort=human|animal]: himself
anaphor[3f sort=human|animal]: herself
anaphor[3n sort=animal|inanimate]: itself
anaphor[agr=3m|3f] ~1: oneself
anaphor[1pl]: ourselves
anaphor[2pl]: yourselves
anaphor[3pl nominal]: themselves
anaphor[pl nominal]: "each other" "one another"
emphatic[1sg]: myself
emphatic[2sg]: yourself
emphatic[3m]: himself
emphatic[3f]: herself
emphatic[3n]: itself
emphatic[1pl]: ourselves
emphatic[2pl]: yourselves
emphatic[3pl]: themselves

## Floating quantifiers: the men have all left.

Adv[closed-class mod=pre-i|pre-v] <subject:X[pl referential]> ~1: all both each

## Indefinite pronouns: someone (else) tall who left.

class indefinite = D[closed-class indefinite] referring <; (particle:Prt["else"])>
  {modify:adjunct[mod=post-n|post-a-n right predicated island]}
class someone = indefinite[human agr=3m|3f use=predicative|addressee]
class something = indefinite[3n sort=animal|inanimate]
class somewhere = P[closed-class pronoun use=place|path|predicative mod=post-v|post-n|pre-clause] pausing
  <; (particle:Prt["else"])> {modify:adjunct[mod=post-a-n|post-n right island]}~1

someone[announces=singling]: someone somebody
something: something
somewhere: somewhere elsewhere someplace everywhere
someone[universal] restricting: everyone everybody
something[universal] restricting: everything
someone[requires=negative|generic]: anyone anybody
something[requires=negative|generic]: anything
somewhere[requires=negative|generic]: anywhere
determiner[universal 3sg human] restricting <; modify:relative[predicated island]> ~1: anyone anybody
determiner[universal 3n inanimate] restricting <; modify:relative[predicated island]> ~1: anything
someone decreasing [projects=negative|negated announces=singling]: nobody "no one" no-one
something decreasing [projects=negative|negated]: nothing
somewhere decreasing: nowhere
Prt[closed-class]: else

## Wh-words

class wh-word = D[closed-class pronoun asks determiner=*] pausing {modify:X[mod=post-d right outer predicated]}
  <; (particle:Prt["else" "exactly" "the hell" "on earth"])> {modify:P[mod=post-n plain right island]}~2
class relative-pronoun = D[closed-class pronoun relates agr=* determiner=*] {modify:X[mod=post-d right outer]}
class wh-determiner = D[closed-class asks third sort=nominal determiner=*] pausing

wh-word[third sort=human|animal]: who
wh-word[third sort=human|animal acc]: whom
wh-word[third sort=animal|inanimate|event]: what
relative-pronoun[sort=animate]: who
relative-pronoun[sort=animate acc]: whom
relative-pronoun[sort=animal|inanimate|event|clause]: which
wh-determiner[zero] <; select:noun-phrase>: what
wh-determiner <; select:noun-phrase> <; select:N[elided]> of-many [wh=asks]: which
wh-determiner[wh=asks|relates] <; select:noun-phrase[island]>: whose
wh-determiner <; select:N[elided]>: whose
wh-determiner[3pl] <; select:noun-phrase> <; select:N[elided]> <; theme:partitive>: "how many"
wh-determiner[3sg] <; select:noun-phrase[massive]> <; select:N[elided]> <; theme:partitive>: "how much"
wh-determiner <; select:noun-phrase>: "what kind of" "what sort of" "what type of" "which kind of"
wh-determiner[3sg inverts=yes] <; select:noun-phrase[count]>: "what a" "what an"
wh-determiner[3sg] <; modify:A[positive light] particle:Prt["a" "an"] select:noun-phrase[count]> ~2: how
D[closed-class relates third nominal] <; object:P[relates "of" share=sort]> ~1: all both each many most some none one two
Prt: exactly "the hell" "on earth"

class wh-adverb = P[closed-class pronoun asks mod=post-v use=adjunct] pausing <; (particle:Prt["else" "exactly"])>
wh-adverb[wh=asks|relates use=place|path|predicative]: where
wh-adverb[wh=asks|relates use=adjunct|predicative]: when
wh-adverb[wh=asks|relates]: why
wh-adverb[relates]: whereby wherein
wh-adverb: "what time"
Adv[closed-class asks mod=post-v] <; (particle:Prt["else" "exactly"])>: how "how much"
A[closed-class asks] ~1: how
A[closed-class asks positive inverts=yes] <; select:A[predicative raise]>: how "how much"~1
Adv[closed-class asks mod=post-v inverts=yes] <; select:Adv[mod=post-v|pre-v]>: how
C[closed-class main finite creates=question] <; select:I[finite]>: "how come" "what if"
C[closed-class main finite creates=question] <; object:DP[sort=nominal|event]>: "how about" "what about"
C[closed-class main finite creates=question] <; select:V[bare]> ~1: "why not" why~2

## Free relatives: Kim ate what Lee cooked.

class free-relative = D[closed-class third] pausing <operator:gap[like=sort]; select:I[finite]>
free-relative[sort=thing|abstract|time|unit creates=unspecified] ~1: what
free-relative[sort=inanimate|animal creates=negative]: whatever whichever
free-relative[human 3sg creates=negative]: whoever whomever
D[closed-class third nominal creates=negative] <operator:gap[permeable]; select:noun-phrase[overt] modify:I[finite]> ~1:
  whatever whichever
P[closed-class use=place|path|predicative mod=post-v|pre-clause] pausing ~1
  <operator:P[use=place|path|predicative mod=post-v]; select:I[finite]>: where wherever
P[closed-class use=adjunct mod=post-v|pre-clause|aside creates=negative] pausing ~1
  <operator:gap; select:I[finite]>: whatever whoever "no matter what" "no matter who"
