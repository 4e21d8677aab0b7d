format 1
# Inflection and the auxiliaries. Model-written.

class clause-head = I[closed-class clears=negated] pausing
  {modify:adjunct[mod=pre-i left control]} 
  {modify:adjunct[cat=Adv|C|P mod=opening left outer control paused]}
  {modify:adjunct[cat=V|A mod=opening left outer control paused]}~1
  {modify:X[mod=post-clause right outer control]} {modify:C[mod=tag right outer like=aux|tense|agr|sort|neg]}
class clausal = clause-head {modify:adjunct[mod=pre-clause affirmative left outer control]}
  {modify:adjunct[mod=pre-clause negative left outer paused]}

# The affix of a finite verb. It gives nominative case to its specifier and selects the verb's stem.
class tns/agr = clausal[finite covers=generic] <specifier:subject; select:V[bare raise]>
class n't = [negative creates=negative]

phrase verb-phrase = V[raise elidable gappable]
phrase not = Adv[mod=pre-v "not" "n't"]

## Modals: Kim can (not) leave, and Lee can (not).

phrase remnant = adjunct[cat=P|Adv mod=post-v control]        # Lee can too
class modal = clausal[finite inverts=yes creates=generic covers=generic]
  <specifier:subject; (modify:not) select:verb-phrase[bare elided] modify:remnant>
  <specifier:subject; select:verb-phrase[bare]> <specifier:subject; modify:not select:verb-phrase[bare elided]>
class negative-modal = modal n't [creates=generic|negative]

modal[aux=can present]: can
modal[aux=can past]: could
modal[aux=will present]: will
modal[aux=will past]: would
modal[aux=shall present]: shall
modal[aux=shall past]: should
modal[aux=may present]: may
modal[aux=may past]: might
modal[aux=must present]: must
modal[aux=other present requires=negative] ~1: need dare
negative-modal[aux=can present]: can't cannot "ca n't"
negative-modal[aux=can past]: couldn't "could n't"
negative-modal[aux=will present]: won't "wo n't"
negative-modal[aux=will past]: wouldn't "would n't"
negative-modal[aux=shall present]: shan't
negative-modal[aux=shall past]: shouldn't "should n't"
negative-modal[aux=may past]: mightn't
negative-modal[aux=must present]: mustn't
negative-modal[aux=other present]: needn't daren't "need not" "dare not"
modal[aux=have past inverts=no]: "had better" "'d better" better~2
modal[aux=will past inverts=no]: "would rather" "'d rather"
clausal[finite aux=other inverts=yes] <specifier:subject; select:raising-inf>: ought oughtn't
clausal[finite aux=do past] <specifier:subject; select:raising-inf>: used

# A contracted auxiliary needs something after it: *Kim will leave and I'll too.
class contracted-modal = clausal[finite inverts=yes creates=generic] <specifier:subject; select:V[bare raise]>
contracted-modal[aux=will present]: 'll
contracted-modal[aux=will past]: 'd

## Do supports tense where no other auxiliary does: Kim does (not) leave.

class support = clausal[finite inverts=yes aux=do] <specifier:subject; select:verb-phrase[bare aux=do]>
  <specifier:subject; (modify:not) select:verb-phrase[bare elided] modify:remnant>
  <specifier:subject; modify:not select:verb-phrase[bare elided]>

support[present non-3sg covers=generic]: do
support[present 3sg covers=generic]: does
support[past]: did
support n't [present non-3sg]: don't "do n't"
support n't [present 3sg]: doesn't "does n't"
support n't [past]: didn't "did n't"

class command = clausal[imperative aux=will creates=generic]
command <specifier:D[second human nom elided dropped]; select:V[bare raise]> ~1: do
command n't <specifier:D[second human nom elided dropped]; select:verb-phrase[bare]>: don't "do n't"
command n't <; select:I[imperative]> ~1: don't
command [aux=shall] <specifier:D[1pl human nom elided dropped]; select:verb-phrase[bare]>: let's

## To, and as in a small clause

I[infinitive closed-class] pausing {modify:adjunct[mod=pre-v left control]}
  <(specifier:any-subject); select:verb-phrase[bare gappable=no share=aux]>: to
I[small-as closed-class] <(specifier:any-subject); predicate:AP|nominal[raise]|V[form=ing|passive raise]>: as

## Have

class perfect = verbal[aux=have closed-class] <; select:verb-phrase[participle]>
  <; modify:not select:verb-phrase[participle elided]>
class contracted-perfect = verbal[aux=have closed-class] <; select:V[participle raise]>

perfect: have
contracted-perfect: 've
perfect[ing mod=opening|aside use=adjunct]: having
tns/agr[present non-3sg aux=have inverts=yes] + perfect: have
tns/agr[present 3sg aux=have inverts=yes] + perfect: has=have
tns/agr[past aux=have inverts=yes covers=none] + perfect: had=have
tns/agr[present non-3sg aux=have inverts=yes] n't + perfect: haven't "have n't"
tns/agr[present 3sg aux=have inverts=yes] n't + perfect: hasn't "has n't"
tns/agr[past aux=have inverts=yes] n't + perfect: hadn't "had n't"
tns/agr[present non-3sg aux=have inverts=yes] + contracted-perfect: 've=have
tns/agr[present 3sg aux=have inverts=yes] + contracted-perfect: 's=have~1
tns/agr[past aux=have inverts=yes] + contracted-perfect: 'd=have

## Be

phrase predicate = X[cat=A|P|D predicative sort=nominal wh=plain|asks raise adjacent]
phrase pivot = D[nominal weak caseless agrees adjacent wh=plain|asks]
phrase medial = adjunct[mod=pre-v control adjacent]
phrase clause = C[type=declarative|interrogative use=predicative form=finite|infinitive|for-to island adjacent]
phrase coda = X[cat=V|A mod=post-n|depictive object-control]
phrase focus = D[nominal exempt plain adjacent]

# Be stands before the adverbs that other verbs follow.
class contracted-copula = verbal[aux=be closed-class]
  <; select:V[form=ing|passive use=predicative raise gappable]>                          # is leaving, is seen
  <; predicate:predicate> <; modify:medial (modify:medial) predicate:predicate>          # is tall, here, a cat
  <; (modify:medial) predicate:predicate[cat=P] modify:depictive>~1                      # is here waiting
  <subject:D[sort=thing|abstract|event|clause]; (modify:medial) predicate:clause|gerund[adjacent]~1>~1
  <; predicate:C[type=focus adjacent]>                                                   # what Kim did was leave
  <; predicate:raising-inf[adjacent]>~2                                                  # is to leave
  <expletive:there; (modify:medial) theme:pivot (modify:coda)>                           # there is a cat
  <expletive:there; modify:P[mod=post-v] theme:pivot>~2                                  # there is in Rome a cat
  <expletive:there; (modify:medial) theme:pivot[strong agr=* agrees=no kind=common|name]>~3  # there is Kim
  <expletive:locus; theme:DP[caseless agrees adjacent kind=common|name]>                 # in the box is a cat
  <expletive:it; (modify:medial) predicate:focus modify:relative[object-control]>        # it is Kim that left
  <expletive:it; (modify:medial) predicate:P|Adv[mod=post-v] modify:C[type=cleft]>~1  # it was here that
  <expletive:it; (modify:medial) predicate:focus[common] theme:clause>~1                 # it is a pity that ...
  <expletive:it; (modify:medial) predicate:D[time adjacent]>                             # it is noon
class copula = contracted-copula <; (modify:medial) select:V[form=ing|passive raise elided gappable]>

copula: be
copula[participle] <; predicate:PP["to" raise]>: been
contracted-copula[ing use=adjunct mod=opening|aside]: being
verbal[ing aux=be closed-class mod=post-n|depictive] <; select:V[passive raise]> <; predicate:predicate>~1: being
tns/agr[present 1sg aux=be inverts=yes] + copula: am=be
tns/agr[present 3sg aux=be inverts=yes] + copula: is=be
tns/agr[present agr=pl|2sg aux=be inverts=yes] + copula: are=be
tns/agr[past agr=1sg|3sg aux=be inverts=yes covers=none] + copula: was=be
tns/agr[past agr=pl|2sg aux=be inverts=yes covers=none] + copula: were=be
tns/agr[past agr=1sg|3sg aux=be inverts=yes requires=counterfactual] + copula: were=be~1
tns/agr[present 3sg aux=be inverts=yes] n't + copula: isn't "is n't"
tns/agr[present agr=pl|2sg aux=be inverts=yes] n't + copula: aren't "are n't"
tns/agr[present 1sg aux=be inverts=yes inverted] n't + copula: aren't
tns/agr[present aux=be inverts=yes] n't + copula: ain't
tns/agr[past agr=1sg|3sg aux=be inverts=yes] n't + copula: wasn't "was n't"
tns/agr[past agr=pl|2sg aux=be inverts=yes] n't + copula: weren't "were n't"
tns/agr[present 1sg aux=be] + contracted-copula: 'm=be
tns/agr[present 3sg aux=be inverts=yes] + contracted-copula: 's=be
tns/agr[present agr=pl|2sg aux=be inverts=yes] + contracted-copula: 're=be

## Colloquial forms, and verbs that make their complement a negative context

verbal[ing closed-class] <; select:V[bare raise]>: gonna
verbal[aux=do] <; theme:raising-inf> ~1: use
verb[creates=negative] bridge ~1: doubt deny regret
verb[creates=negative] subject-control ~1: refuse fail forget decline
verb[creates=negative] gerundive ~1: avoid deny regret
verb[creates=negative] object-from ~1: prevent stop keep prohibit
verb[creates=counterfactual] bridge ~1: wish suppose imagine
