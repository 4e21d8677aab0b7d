format 1
# Case particles, postpositions, complementisers, conjunctions and punctuation. Model-written.

## Case. A topic or focus particle replaces が and を, and follows any other.

class particle = D[closed-class] <; select:NP>
class focus = P[closed-class mod=pre-v] <; select:X[mod=pre-v]>

particle[nom kind=*]: が
particle[acc kind=*]: を
particle[dat kind=*]: に へ~1 "に よっ て"~1 によって~1
particle[nom|acc kind=*]: は も さえ でも~1 こそ~1 だけ~1
particle[nom|acc kind=* requires=negative]: しか
D[closed-class dat kind=*] <; select:D[dat share=agr|sort|kind]>: は も
focus: は も でも~1 さえ~1
focus[requires=negative]: しか
# A topic that the verb does not select: 象 は 鼻 が 長い.
P[closed-class mod=pre-v] <; object:N> ~2: は
# With も, a question word in the phrase means every: どの 犬 も.
D[closed-class nom|acc binds-wh] <; select:NP> ~1: も でも
focus[binds-wh] ~1: も

## Postpositions

class postposition = P[closed-class mod=pre-v] <; object:N>
postposition: で へ から まで と より ほど "まで に" "に つい て" について "に とっ て" にとって "と し て" として "に 対し て" "と 一緒 に"
P[closed-class mod=pre-v] <; object:N[sort=inanimate|clause]>: に
P[closed-class mod=pre-n] <; object:N|P[mod=pre-v]>: の
P[closed-class mod=pre-n] <; object:N|clause>: "と いう" という

## Nouns that are made from a phrase

class formal-noun = N[closed-class 3n]
formal-noun[sort=clause] <; select:I[form=finite|adnominal]>: の ん
formal-noun[sort=nominal third] <; object:N|I[form=adnominal]>: の                 # 私 の, 赤い の
N[closed-class kind=*] <; select:NP>: だけ ばかり など くらい ぐらい ほど たち 達 ら 自身 まで~2
N[closed-class kind=* mod=pre-v] <; select:NP[mod=pre-v]>: だけ くらい ぐらい ほど 以上 以下 ずつ 目
N[closed-class human agr=3m|3f kind=*] <; select:N[sort=animate|inanimate]>: さん 君 くん ちゃん 様 さま 氏
N[closed-class time mod=pre-v] <; select:N[time]>: ごろ 頃 中 間 半 前 後 過ぎ

## Complementisers and sentence particles

C[closed-class quoted] <; select:I[form=finite|imperative]|C[type=main|interrogative]>: と って
C[closed-class quoted] <; select:clause>: "よう に"
C[closed-class type=main|interrogative binds-wh] <; select:clause|N[sort=clause]|N~2>: か
C[closed-class interrogative] <; select:clause>: "か どう か" かどうか
D[closed-class nom|acc 3n sort=clause] <; select:question>: が を は
C[closed-class main binds-wh] <; select:clause>: の かしら かな
C[closed-class main] <; select:I[form=finite|imperative]|C[main]>: よ ね わ ぞ
C[closed-class main] <; select:clause>: な                                        # also the negative command

## Subordinators

P[closed-class mod=pre-v] <; object:clause>: から ので のに が けど けれど けれども し なら ならば と まで より "の で" "の に"
P[closed-class mod=pre-v] <; object:I[mod=pre-v "て" "で"]>: から

## Conjunctions of nouns

[label=& closed-class] <foot:N[share=* except=kind|sort|agr]; select:N[parallel right]>: と や か とか および 及び または そして~1 、~1
# The last conjunct may repeat the particle: 犬 と 猫 と が; 犬 も 猫 も.
N[closed-class kind=*] <; select:NP> ~2: と とか
[label=& closed-class] <foot:N[share=* except=kind|sort|agr]; select:N[parallel right]> ~2: も

## Punctuation

Punct[closed-class ignored]: 、 "," 「 」 『 』 ・ "(" ")"
Punct[closed-class unshown mod=stop]: 。 "." "!"
Punct[closed-class unshown mod=stop binds-wh]: "?"
