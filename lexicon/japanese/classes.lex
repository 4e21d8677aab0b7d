format 1
# The phrases that Japanese heads select, and the open word classes. Each has one example.

## Phrases. A case particle is the D of its noun. An object that names no case is accusative.

phrase DP = D[referential mod=none]                       # 犬 を
phrase subject = DP[nom]                                  # 犬 が
phrase dative = DP[dat]                                   # 犬 に
phrase NP = N[share=agr|sort|kind]
phrase clause = I[finite]
phrase quotation = C[quoted]                              # 来る と
phrase question = C[interrogative]                        # 来る か
phrase adjunct = X[mod=pre-v left]

## Verbs. The lemma is the dictionary form, and its line names a conjugation.

class godan = V[bound]                                                            # 書く, 書か ない
class ichidan = V[bound]                                                          # 食べる, 食べ ない
class verbal-noun = V[suru]                                                       # 勉強 する

class predicate = {modify:adjunct}
class intransitive = predicate <agent:subject>                                    # 犬 が 吠える
class change = predicate <theme:subject[moved]; (goal:dative)>                    # 駅 に 着く
class motion = predicate <agent:subject; (goal:dative)> <agent:subject; route:DP[inanimate unpassivised]>~1   # 道 を 歩く
class transitive = predicate <agent:subject; theme:DP>                            # 猫 を 追う
class dative-object = predicate <agent:subject; goal:dative>                      # 友達 に 会う
class ditransitive = transitive <agent:subject; theme:DP goal:dative>             # 本 を 弟 に 渡す
class stative = predicate <theme:subject> <experiencer:subject; theme:DP[nom]>    # 英語 が 分かる
  <theme:subject; experiencer:dative>
class thinking = predicate <agent:subject; theme:quotation|question>              # 来る と 思う
  <agent:subject; theme:quotation topic:DP>~1
class telling = thinking <agent:subject; theme:quotation|question goal:dative>    # 弟 に 来い と 言う

## Adjectives

class i-adjective = A[bound]                                                      # 古い, 古かっ た
class na-adjective = A[stem=na|sou]                                               # 静か だ, 静か な
class quality = predicate <theme:subject> {modify:Adv[mod=pre-a left]}
class feeling = quality <experiencer:subject; theme:DP[nom]>                      # 猫 が 好き だ

## Nouns. Things are 3n, so that 自分 can ask for an antecedent that is not.

class nominal = N[3n thing] {modify:X[mod=pre-n left predicated]}
class noun = nominal[mod=compound] {modify:N[mod=compound left adjacent]}~1       # 本; 日本 料理
class person = noun[human agr=3m|3f]                                              # 先生
class animal = noun[animal agr=3m|3f]                                             # 犬
class organisation = noun[group third]                                            # 会社
class notion = noun[abstract]                                                     # 意味
class time-noun = noun[time mod=compound|pre-v]                                   # 昨日
class name = person[kind=name]                                                    # 太郎
class place-name = noun[kind=name]                                                # 東京

## Adverbs

class adverb = Adv[mod=pre-v] {modify:Adv[mod=pre-a left]}                        # ゆっくり
class degree-adverb = Adv[mod=pre-v|pre-a]                                        # とても
