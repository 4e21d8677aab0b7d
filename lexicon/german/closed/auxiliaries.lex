format 1
# Inflection, auxiliaries, modals and copulas. Model-written.

# The affix of a finite verb. It gives nominative case to the subject, which stays with the verb. Clauses and
# prepositional phrases may follow it.
class inflection = I[closed-class] {modify:X[mod=post-clause right outer control island]}
  {modify:C[relative right outer island]}~1
class tns/agr = inflection[finite] <specifier:D[nom share=agr]; select:V[stem raise]>
class impersonal = <specifier:D[nom 3n sort=there share=agr dropped]; select:V[stem raise]>
class imperative = inflection[form=imperative] <specifier:D[nom human share=agr dropped]; select:V[stem raise]> ~1

# An auxiliary shares the subject of its complement. It holds that subject itself only where the complement has
# moved or is a conjunction.
phrase VP = V[raise gappable]
phrase own-subject = D[nom wh=plain|asks]
class auxiliary = inflecting[closed-class]

## The perfect, the future and the passive

auxiliary <; select:VP[participle haben]> <subject:own-subject; select:VP[participle haben]>~1: haben
auxiliary with-sein <; select:VP[participle sein]> <subject:own-subject; select:VP[participle sein]>~1: sein
auxiliary with-sein <; select:VP[form=bare|passive]> <subject:own-subject; select:VP[form=bare|passive]>~1: werden
auxiliary with-sein [participle uninflected] <; select:VP[passive]>: worden

## Modals. In the perfect the infinitive stands for the participle: hat kommen wollen.

class modal = auxiliary <; select:VP[bare]> <subject:own-subject; select:VP[bare]>~1
modal: können müssen dürfen sollen wollen mögen
form modal = [participle]
form perception = [participle] ~1
transitive: können wollen mögen
verb <agent:somebody; theme:dass-clause>: wollen
verb <agent:somebody; goal:location[acc]|location["nach" "zu"]> ~1: müssen dürfen sollen wollen können
perception transitive placing <agent:somebody; event:V[form=bare|passive adjacent] (theme:DP[unpassivised])>~1: lassen

## Copulas, and haben as a main verb

class copula = stative with-sein <subject:own-subject[referential]; predicate:AP>
  <theme:something; predicate:DP[nom]|N[count=role nom]~1>
copula: sein werden bleiben
stative with-sein <theme:something; predicate:location|P[predicative mod=post-n]>: sein bleiben
stative with-sein <subject:own-subject; predicate:V[passive raise adjacent]>~1: sein                # ist geschlossen
stative with-sein <expletive:es|nobody; theme:dass-clause|ob-clause|free-inf predicate:A[predicative] (experiencer:dative)>: sein
stative with-sein <expletive:nobody; predicate:A["kalt" "warm" "heiß" "schlecht" "langweilig"] experiencer:dative>: sein werden
stative with-sein <expletive:es; predicate:Num>: sein
stative <possessor:something; theme:DP[unpassivised]>: haben

## Their forms. The subjunctives are listed with the past.

irregular first second third plural-verb second-plural participle:
  sein bin bist ist sind/seien seid gewesen,
  haben habe hast hat/habe haben habt gehabt,
  werden werde wirst wird/werde werden werdet geworden,
  können kann kannst kann/könne können könnt gekonnt,
  müssen muss/muß musst/mußt muss/muß/müsse müssen müsst/müßt gemusst,
  dürfen darf darfst darf/dürfe dürfen dürft gedurft,
  sollen soll sollst soll/solle sollen sollt gesollt,
  wollen will willst will/wolle wollen wollt gewollt,
  mögen mag magst mag mögen mögt gemocht,
  wissen weiß weißt weiß/wisse wissen wisst gewusst,
  tun tue/tu tust tut tun tut getan
irregular past past-second past-plural past-second-plural command:
  sein war/wäre/sei warst/wärst/wärest waren/wären wart/wärt sei,
  haben hatte/hätte hattest/hättest hatten/hätten hattet/hättet hab/habe,
  werden wurde/würde wurdest/würdest wurden/würden wurdet/würdet werde,
  können konnte/könnte konntest/könntest konnten/könnten konntet/könntet -,
  müssen musste/müsste/mußte musstest/müsstest mussten/müssten/mußten musstet/müsstet -,
  dürfen durfte/dürfte durftest/dürftest durften/dürften durftet/dürftet -,
  sollen sollte solltest sollten solltet -,
  wollen wollte wolltest wollten wolltet -,
  mögen mochte/möchte mochtest/möchtest mochten/möchten mochtet/möchtet -,
  wissen wusste/wüsste/wußte wusstest/wüsstest wussten/wüssten/wußten wusstet/wüsstet -,
  tun tat/täte tatest taten/täten tatet tu
form copula by command = imperative[2sg] + [stem]
form copula by second-plural = imperative[2pl] + [stem]
