format 1
# Prepositions and particles. Model-written.

# A preposition passes on the features of its object, so that a verb can ask for one case.
phrase object = D[nominal share=case|agr|sort|wh|kind]
class prepositional = P[closed-class use=selected|predicative mod=middle|post-n wh=* kind=*] {modify:Adv[mod=pre-d left]}
class spatial = [use=selected|predicative|place]

prepositional <; object:object[acc]>: für ohne gegen bis
prepositional spatial <; object:object[acc]>: durch um
prepositional <; object:object[dat]>: mit seit außer ab gemäß laut~1
prepositional spatial <; object:object[dat]>: aus bei nach von zu gegenüber nahe~1 "bis zu"
prepositional spatial <; object:object[acc|dat]>: an auf hinter in neben über unter vor zwischen
prepositional <; object:object[gen]|object[dat]~1>: wegen während trotz statt anstatt dank
prepositional spatial <; object:object[gen]>: innerhalb außerhalb oberhalb unterhalb aufgrund jenseits
# Postpositions
prepositional spatial <; object:object[acc left]> ~1: entlang
prepositional spatial <; object:object[dat left]> ~1: gegenüber
# With other objects
prepositional spatial <; object:P[plain "von" "an" "auf" "in" "nach" "zu"]> ~1: bis
prepositional spatial <; object:P[plain "von"]> ~1: gegenüber innerhalb außerhalb
prepositional <; object:Adv[mod=middle plain]> ~1: seit bis ab von für
prepositional[mod=middle] <; object:N[3sg count]> ~2: ohne mit zu per
prepositional[mod=middle|post-n] <; object:N[nom|acc]> ~1: als
prepositional[mod=middle|post-clause] <; object:D[nominal nom|acc]> ~1: wie
prepositional[mod=middle|post-clause requires=comparative] <; object:D[nominal caseless]|X[cat=P|Adv mod=middle]>: als

## With the article

phrase contracted-NP = NP[share=agr|sort|case]
class contracted = prepositional spatial [plain kind=common]
contracted[dat] <; object:contracted-NP[non-feminine dat en]>: im=in am=an beim=bei vom=von zum=zu
contracted[dat] <; object:contracted-NP[3f dat en]>: zur=zu
contracted[acc] <; object:contracted-NP[3n acc e]>: ins=in ans=an aufs=auf fürs=für durchs=durch ums=um

## Words that stand for a prepositional phrase

class pro-pp = P[closed-class use=selected|predicative mod=middle]
pro-pp <; (object:C[type=declarative|interrogative finite]|V[zu])>: daran=an darauf=auf daraus=aus dabei=bei dadurch=durch
  dafür=für dagegen=gegen damit=mit danach=nach darin=in darüber=über darum=um davon=von davor=vor dazu=zu
pro-pp[asks]: woran=an worauf=auf woraus=aus wofür=für wogegen=gegen womit=mit wonach=nach worin=in worüber=über
  worum=um wovon=von wovor=vor wozu=zu
pro-pp[place dat mod=middle|post-n]: hier dort da oben unten draußen drinnen links rechts vorn hinten überall nirgends
  irgendwo daheim zuhause "zu Hause" daneben dahinter
pro-pp[place acc]: "nach Hause" dorthin hierher dahin

## Separable prefixes, the zu of the infinitive and the am of the superlative

Prt[closed-class]: ab an auf aus bei ein fern fest fort heim her heraus herein hin hinaus kennen los mit nach spazieren statt
  teil um vor vorbei weg weiter wieder zu zurück zusammen am
