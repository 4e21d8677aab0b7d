format 1
# Verbs, by their grids and conjugations. A verb stands in every line that fits it. Model-written.

## Without an object

godan intransitive: 泣く 鳴く 笑う 働く 遊ぶ 休む 眠る 死ぬ 踊る 騒ぐ 叫ぶ 怒る 喜ぶ 驚く 困る 悩む 頑張る 急ぐ 動く
  光る 咲く 吹く 鳴る 止む 転ぶ 太る 黙る 歌う 話す 戦う 暮らす 違う 唸る
ichidan intransitive: 吠える ほえる 寝る 起きる 生きる 疲れる 痩せる 晴れる 燃える 揺れる 震える 別れる 慌てる
godan change: 降る 着く 開く 閉まる 始まる 終わる 止まる 変わる 集まる 決まる 残る 届く 見つかる 直る 治る 起こる 育つ
  減る 立つ 座る 並ぶ 住む 泊まる 沈む 乾く かかる なくなる 亡くなる つく 当たる 続く
ichidan change: 落ちる 壊れる 消える 倒れる 割れる 折れる 切れる 生まれる 増える 現れる 遅れる 隠れる 汚れる 溶ける
  濡れる 流れる
godan motion: 行く いく 帰る 戻る 歩く 走る 飛ぶ 泳ぐ 登る 入る 渡る 通る 進む 曲がる 向かう 通う 上がる 下がる 去る
  回る いらっしゃる
ichidan motion: 来る くる 出る 出かける 逃げる 降りる 離れる
ichidan predicate <theme:subject[animate moved]; (location:dative)>: いる 居る
godan predicate <theme:subject[sort=inanimate|clause moved]; (location:dative)> <possessor:subject; theme:DP[nom]>:
  ある
godan predicate <theme:subject[moved]; (result:dative|I[mod=pre-v adjacent]|quotation)>: なる
godan stative: 分かる わかる 要る
ichidan stative: できる 出来る 見える 聞こえる 足りる

## With an object

godan transitive: 追う 読む 書く 飲む 買う 待つ 持つ 取る 撮る 作る 使う 洗う 切る 押す 引く 打つ 叩く 殴る 蹴る 噛む
  殺す 壊す 消す 探す 捜す 呼ぶ 選ぶ 拾う 盗む 運ぶ 拭く 磨く 焼く 描く 弾く 歌う 話す 聞く 知る 思う 思い出す 習う
  学ぶ 手伝う 守る 救う 叱る 嫌う 好む 憎む 疑う 笑う 飼う 吸う 脱ぐ 履く 開く 直す 落とす 起こす 動かす 倒す 無くす
  なくす 隠す 許す 誘う 雇う 招く 襲う 掴む 抱く 割る 折る 掘る 釣る 塗る 包む 結ぶ 試す 楽しむ 望む 願う 行う やる
  休む 失う 奪う 断る 悩ます 困らす 驚かす 追い払う 食う 分かる 言う いう
ichidan transitive: 食べる たべる 見る みる 着る 開ける 閉める 始める 止める やめる 辞める 終える 続ける 忘れる 覚える
  考える 信じる 感じる 調べる 捨てる 見つける 捕まえる 助ける 褒める ほめる 育てる 建てる 集める 決める 変える 比べる
  数える 受ける 借りる 求める 認める 訪ねる 迎える 追いかける いじめる 片付ける 撫でる 諦める 避ける 恐れる 眺める
  浴びる
godan dative-object: 会う 乗る 勝つ 触る 従う 気づく 気付く 謝る 頼る 驚く 困る 間に合う 噛みつく
ichidan dative-object: 答える 負ける 似る 慣れる 勤める 吠える 触れる 話しかける
godan ditransitive: 渡す 送る 貸す 返す 売る 払う 置く 出す 頼む 話す 書く 聞く 贈る 配る 示す もらう 貰う いただく
  くださる 下さる やる 習う 貼る 残す 戻す 言う
ichidan ditransitive: あげる 上げる くれる 与える 教える 見せる 伝える 任せる 入れる 投げる 届ける 預ける 勧める
  付ける つける 掛ける かける 賭ける 乗せる 載せる 並べる 尋ねる 借りる 変える 知らせる
godan predicate <agent:subject; name:P["と" adjacent] theme:DP>: 呼ぶ 言う 思う みなす

## With a clause

godan thinking: 思う おもう 知る 分かる わかる 疑う 願う 気づく 迷う 思い出す
ichidan thinking: 考える 信じる 感じる 決める 調べる 忘れる 覚える 認める 見える
godan telling: 言う いう 話す 聞く 書く 頼む 叫ぶ おっしゃる
ichidan telling: 答える 伝える 教える 尋ねる 命じる 知らせる

## Verbal nouns, which take する

verbal-noun transitive: 勉強 研究 練習 掃除 洗濯 料理 運転 準備 利用 使用 理解 発見 確認 調査 翻訳 修理 予約 注文 招待
  案内 尊敬 批判 攻撃 逮捕 心配 期待 計画 経験 訪問 開始 中止 解決 卒業 愛
verbal-noun intransitive: 仕事 散歩 旅行 運動 結婚 食事 買い物 出発 成功 失敗 生活 安心 びっくり 喧嘩 努力 存在 勉強
  料理
verbal-noun dative-object: 電話 到着 参加 質問 反対 賛成 挨拶 感謝 注意 連絡 相談
verbal-noun ditransitive: 説明 紹介 報告 約束 提案 依頼
verbal-noun telling: 説明 報告 約束 主張 質問 命令 説得 想像 期待 心配
