format 1
# Pronouns, demonstratives, question words, numerals and classifiers. Model-written.

class pronoun = nominal[closed-class pronoun human]

pronoun[1sg]: 私 わたし 僕 ぼく 俺
pronoun[1pl]: 我々 私たち 私達 僕ら
pronoun[2sg]: あなた 君 きみ お前
pronoun[3m]: 彼
pronoun[3f]: 彼女
pronoun[3pl]: 彼ら
pronoun[third sort=nominal]: これ それ あれ こちら そちら あちら
pronoun[3n thing]: ここ そこ あそこ

# 自分 is bound by an animate subject. As a subject itself, it refers to one higher up, or to the speaker.
pronoun[kind=anaphor animate agr=first|second|3m|3f|3pl]: 自分 自分自身 お互い
D[closed-class nom pronoun animate agr=3m|3f] ~1: "自分 が" "自分 は"

A[closed-class mod=pre-n]: この その あの こんな そんな あんな ある 各 あらゆる 同じ 大きな 小さな いろんな 全

## Question words stay in place, and a question particle binds them.

pronoun[asks agr=3m|3f]: 誰 だれ どなた
pronoun[asks third sort=nominal]: 何 なに なん どれ どちら どっち
pronoun[asks 3n thing]: どこ
pronoun[asks 3n time mod=pre-v]: いつ
quantity[asks]: いくつ 幾つ いくら "どの ぐらい" "どの くらい" どのくらい どのぐらい どれくらい "どれ ぐらい" "どれ くらい"
A[closed-class asks mod=pre-n]: どの どんな
Adv[closed-class asks mod=pre-v]: なぜ 何故 どうして どう
numeral[asks]: 何 なん 幾

# With か they are indefinite, and with も they need a negation.
quantity[human agr=3m|3f]: 誰か "誰 か" だれか "だれ か"
quantity: 何か "何 か" なにか どれか "どれ か" どこか "どこ か" いつか "いつ か" 幾つか いくつか 何でも 誰でも
  "何 でも" "誰 でも"
N[closed-class unit third mod=pre-v sort=nominal binds-wh] <; select:N[mod=pre-v sort=unit]>: か
D[closed-class nom|acc third requires=negative]: 誰も "誰 も" だれも "だれ も" 何も "何 も" なにも
Adv[closed-class mod=pre-v requires=negative]: 決して 全然 めったに 少しも ちっとも

## Numbers. A counted phrase is a noun, and may also float to the verb: 犬 が 三 匹 吠える.

class numeral = Num[closed-class] <; (object:Num)> {modify:Adv[mod=pre-num left]}
class quantity = N[closed-class third sort=nominal mod=pre-v] {modify:Adv[mod=pre-num left]} {modify:X[mod=pre-n left]}~1
  {modify:N[mod=compound left outer]}~2                                           # 犬 三 匹 が
class classifier = quantity <; select:Num>

numeral: 一 二 三 四 五 六 七 八 九 十 百 千 万 億 零 数
classifier: 匹 人 名 頭 羽 本 冊 枚 個 台 つ 杯 軒 回 度 円 歳 才 階 番 キロ メートル センチ グラム ドル フィート ページ
classifier[time] {modify:N[time left]}: 時 分 秒 日 月 年 時間 週間 日間 年間 ヶ月 か月
quantity: 一つ 二つ 三つ ひとつ ふたつ みっつ 一人 二人 ひとり ふたり 全て すべて 全部 全員 みんな 皆 みな たくさん 沢山 多く 少し
  ほとんど 半分 両方 大勢 それぞれ
Adv[closed-class mod=pre-num]: 約 およそ ほぼ ほとんど ちょうど もう
quantity <; select:Num[right]>: 第
