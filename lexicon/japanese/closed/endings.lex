format 1
# Tense, negation, politeness, voice, auxiliaries and the copula. Model-written.
# Each selects a stem to its left and passes its subject on. An I gives that subject nominative case, or is
# content with a silent one.

phrase stem = X[cat=V|A active raise]
phrase nominative = D[nom]

class inflection = I[closed-class clears=negative]
class tensed = inflection[finite mod=pre-n]
# Before a noun a clause may leave its subject to that noun.
class gapped = inflection[form=adnominal mod=pre-n]
class subordinate = inflection[mod=pre-v]

## Affixes, which the forms of a word spell

class nonpast = tensed <specifier:nominative; select:stem[dictionary]>
class adnominal = gapped <; select:stem[dictionary]>
class imperative = inflection[form=imperative] <specifier:nominative; select:V[dictionary raise]>
class continuative = subordinate <specifier:nominative; select:V[masu raise]> ~1
class adverbial = subordinate <specifier:nominative; select:A[nai raise]>

## Tense and mood

tensed <specifier:nominative; select:stem[ta]>: た
tensed <specifier:nominative; select:stem[da]>: だ
gapped <; select:stem[ta]>: た
gapped <; select:stem[da]>: だ
inflection[finite] <specifier:nominative; select:stem[u]>: う
inflection[finite] <specifier:nominative; select:stem[you]>: よう
inflection[finite covers=negative] <specifier:nominative; select:V[you active raise]>: まい
inflection[form=imperative] <specifier:nominative; select:V[masu active raise]>: なさい
inflection[form=imperative] <specifier:nominative; select:te-form>: ください 下さい
inflection[form=imperative] <specifier:nominative; select:V[ta active raise]> ~2: て    # a request: 待っ て
inflection[form=imperative] <specifier:nominative; select:V[da active raise]> ~2: で
inflection[form=imperative covers=negative] <specifier:nominative; select:V[nai active raise]> ~2: "ない で"

## Endings of adverbial clauses

subordinate <specifier:nominative; select:stem[ba]>: ば
subordinate <specifier:nominative; select:stem[ta]|A[nai raise]>: て
subordinate <specifier:nominative; select:stem[da]|stem[na]>: で
subordinate <specifier:nominative; select:stem[ta]>: たら たり
subordinate <specifier:nominative; select:stem[da]>: だら だり
subordinate <specifier:nominative; select:V[masu active raise]>: ながら つつ に~1
subordinate <specifier:nominative; select:stem[na]>: に なら
subordinate[covers=negative] <specifier:nominative; select:V[nai active raise]>: ず "ず に" "ない で"

## Negation

i-adjective[closed-class covers=negative] <; select:stem[nai]>: ない
tensed[covers=negative] <specifier:nominative; select:V[nai active raise]> ~1: ぬ
I[closed-class form=te covers=negative] <; select:V[nai active raise]>: "ない で"
i-adjective[covers=negative] predicate <theme:subject[inanimate]> <theme:subject[sort=clause]>
  <theme:subject; location:dative> <possessor:subject; theme:DP[nom]>: ない 無い

## Politeness

class polite = V[closed-class] <; select:V[masu active raise]>
nonpast + polite[dictionary]: ます
polite[ta]: まし=ます
polite[u]: ましょ=ます
inflection[finite covers=negative] <specifier:nominative; select:V[masu active raise]>: "ませ ん" "ませ ん でし た" ません
C[closed-class main] <; select:clause>: です

# The honorific prefixes of nouns: お 茶.
A[closed-class mod=pre-n]: お ご 御

## Voice. The indirect passive and the causative add a subject, and their dative controls the verb's own.

class auxiliary = [closed-class]
phrase caused = V[active object-control adjacent]

ichidan auxiliary <; select:V[reru passive raise]>: れる
ichidan auxiliary <; select:V[rareru voice=* raise]>: られる                       # also potential and honorific
ichidan auxiliary predicate <experiencer:subject; event:caused[reru] agent:dative[unpassivised]> ~1: れる
ichidan auxiliary predicate <experiencer:subject; event:caused[rareru] agent:dative[unpassivised]> ~1: られる
ichidan auxiliary predicate <causer:subject; event:caused[reru] causee:dative|DP>: せる
ichidan auxiliary predicate <causer:subject; event:caused[rareru] causee:dative|DP>: させる

## Auxiliaries after the te-form

phrase te-form = I[form=te raise]
I[closed-class form=te] <; select:stem[ta]>: て
I[closed-class form=te] <; select:stem[da]>: で

ichidan auxiliary <; select:te-form>: いる みる くる くれる あげる 来る~1
godan auxiliary <; select:te-form>: ある おく しまう いく おる くださる 行く~1
godan auxiliary predicate <beneficiary:subject; event:I[form=te object-control adjacent] agent:dative>: もらう いただく
i-adjective auxiliary predicate <experiencer:subject; event:I[form=te object-control adjacent] agent:dative>: ほしい 欲しい
ichidan auxiliary <; select:stem[ta]> ~1: てる
godan auxiliary <; select:stem[ta]>: ちゃう
godan auxiliary <; select:stem[da]>: じゃう

## Auxiliaries after other stems

ichidan auxiliary <; select:V[masu active raise]>: 続ける つづける 始める はじめる 終える かける 得る
ichidan auxiliary <; select:stem[sou]>: すぎる 過ぎる
godan auxiliary <; select:V[masu active raise]>: 出す だす 終わる 直す 合う たがる 止む
i-adjective auxiliary <; select:V[masu active raise]>: たい
i-adjective auxiliary predicate <theme:subject; event:V[masu active adjacent]>: たい~1 やすい にくい づらい 易い 難い
na-adjective auxiliary <; select:stem[sou]>: そう

## Modality over a whole clause

i-adjective auxiliary <; theme:clause|N[adjacent]|stem[na]>: らしい
na-adjective auxiliary <; theme:clause>: よう そう みたい べき はず
na-adjective auxiliary <; theme:P[mod=pre-n]>: よう はず
na-adjective auxiliary <; theme:N[adjacent]>: みたい
gapped <; theme:clause>: べき
class conjecture = inflection[finite] <; select:clause> <specifier:nominative; select:stem[na]>
conjecture: "だろ う" "でしょ う" だろう でしょう "かも しれ ない" "かも しれ ませ ん" "か も しれ ない" "かも 知れ ない"
  かもしれない "に 違い ない" "に ちがい ない"

## The copula. Before a noun its nonpast form is な.

class copula = V[closed-class] <; select:A[na raise]>
class equating = V[closed-class] predicate <theme:subject; predicate:N[adjacent]|P["から" "まで" adjacent]~1>
class conclusive = inflection[finite] <specifier:nominative; select:V[dictionary raise]>

conclusive + copula[dictionary]: だ です
conclusive + equating[dictionary]: だ です
copula[ta]: だっ=だ でし=です
equating[ta]: だっ=だ でし=です
equating[u]: だろ=だ でしょ=です
copula[nai]: "で は" じゃ で~1
equating[nai]: "で は" じゃ で~1
gapped <; select:stem[na]>: な
inflection[form=adnominal mod=pre-n] <specifier:nominative; select:stem[na]>: な
adnominal + equating[dictionary] ~2: な
continuative + equating[masu]: で なら
godan auxiliary <; select:V[nai raise "で" "で は" "じゃ"]>: ある

## The two irregular verbs: する, and 来る where it is written in kana

class doing = V predicate <agent:subject; theme:DP> <agent:subject; result:dative|I[mod=pre-v adjacent] theme:DP>
  <theme:subject>~1
class light = V[closed-class voice=*] <; select:V[suru share=voice raise]>

nonpast + doing[dictionary]: する
adnominal + doing[dictionary]: する
imperative + doing[dictionary]: しろ=する せよ=する
continuative + doing[masu]: し=する
doing[stem=nai|masu|ta|you|sou]: し=する
doing[reru]: さ=する
doing[reru passive passivise]: さ=する
doing[ba]: すれ=する
nonpast + light[dictionary active]: する
adnominal + light[dictionary active]: する
imperative + light[dictionary active]: しろ=する せよ=する
continuative + light[masu active]: し=する
light[stem=nai|masu|ta|you|sou active]: し=する
light[reru]: さ=する
light[ba active]: すれ=する
ichidan auxiliary <; select:V[suru active raise]>: できる 出来る

irregular vowel-stem command: くる き/こ こい
