format 1
# Stems, and guesses for words that are not listed. An ending is a word of its own, which selects one stem.

## Consonant verbs

spelling dictionary = >
spelling a-stem = う>わ く>か ぐ>が す>さ つ>た ぬ>な ぶ>ば む>ま る>ら
spelling i-stem = う>い く>き ぐ>ぎ す>し つ>ち ぬ>に ぶ>び む>み る>り
spelling e-stem = う>え く>け ぐ>げ す>せ つ>て ぬ>ね ぶ>べ む>め る>れ
spelling o-stem = う>お く>こ ぐ>ご す>そ つ>と ぬ>の ぶ>ぼ む>も る>ろ
spelling ta-stem = う>っ つ>っ る>っ く>い す>し
spelling da-stem = ぐ>い ぬ>ん ぶ>ん む>ん
spelling potential = う>える く>ける ぐ>げる す>せる つ>てる ぬ>ねる ぶ>べる む>める る>れる

irregular ta-stem: 行く 行っ, いく いっ
irregular a-stem: ある -
irregular i-stem e-stem: くださる ください くだされ, 下さる 下さい 下され, いらっしゃる いらっしゃい いらっしゃれ,
  おっしゃる おっしゃい おっしゃれ

form godan = nonpast + [dictionary]
form godan = adnominal + [dictionary]
form godan by a-stem = [stem=reru|nai]
form godan by a-stem = [reru passive passivise]
form godan by i-stem = [stem=masu|sou]
form godan by i-stem = continuative + [masu] ~1
form godan by ta-stem = [ta]
form godan by da-stem = [da]
form godan by o-stem = [u]
form godan by e-stem = [ba]
form godan by e-stem = imperative + [dictionary]
form godan by e-stem = [stem=nai|masu|ta|sou] ~1                                  # the potential: 書け ない
form godan by potential = nonpast + [dictionary] ~1

## Vowel verbs

spelling vowel-stem = る>
spelling re-stem = る>れ
spelling command = る>ろ? る>よ

form ichidan = nonpast + [dictionary]
form ichidan = adnominal + [dictionary]
form ichidan by vowel-stem = [stem=rareru|nai|masu|ta|you|sou]
form ichidan by vowel-stem = [rareru passive passivise]
form ichidan by vowel-stem = continuative + [masu] ~1
form ichidan by re-stem = [ba]
form ichidan by command = imperative + [dictionary]

irregular command: 来る 来い, くれる くれ

## Verbal nouns

form verbal-noun = [passive passivise]
form verbal-noun = [anew] notion[stem=*]

## Adjectives

spelling ku = い>く
spelling katta = い>かっ
spelling kereba = い>けれ
spelling root = い>
spelling sa = い>さ
irregular ku katta kereba root sa: いい よく よかっ よけれ よさ よさ
irregular root: ない なさ

form i-adjective = nonpast + [dictionary]
form i-adjective = adnominal + [dictionary]
form i-adjective by ku = [nai]
form i-adjective by ku = adverbial + [nai]
form i-adjective by katta = [ta]
form i-adjective by kereba = [ba]
form i-adjective by root = [sou]
form i-adjective by sa = [anew] notion ~1

## Shapes and guesses. The first that fits decides, together with the later ones that start with the same pattern.

shape numeral: "[0-9][0-9,.]*" "[〇一二三四五六七八九十百千万億]+"
shape time-noun: "[0-9〇一二三四五六七八九十]+(年|月|日|時|分)"
shape quantity: "[0-9〇一二三四五六七八九十百千万]+(つ|人|匹|本|冊|枚|個|台|回|円|歳)"

guess noun[sort=nominal third]: "[ァ-ヿ]+" "[a-z][a-z0-9]*"
guess na-adjective quality ~1: "[ァ-ヿ]+"
guess verbal-noun transitive intransitive ~1: "[ァ-ヿ]+"
guess noun[sort=nominal third]: "[一-鿿々]+"
guess verbal-noun transitive intransitive ~1: "[一-鿿々]+"
guess na-adjective quality ~1: "[一-鿿々]+"
guess ichidan transitive intransitive: ".*[一-鿿].*[えけげせてねべめれきじびみり]る"
guess godan transitive intransitive: ".*[一-鿿].*[えけげせてねべめれきじびみり]る" ".*[一-鿿].*[うくぐすつぬぶむる]"
guess i-adjective quality: ".*[一-鿿].*[えけげせてねべめれきじびみり]る" ".*[一-鿿].*い"
guess noun[sort=nominal third] ~1: ".*[一-鿿].*[えけげせてねべめれきじびみり]る" ".*[一-鿿].*"
guess adverb: "[ぁ-ゖー]+[りと]"
guess noun[sort=nominal third] ~1: "[ぁ-ゖー]+[りと]" "[ぁ-ゖァ-ヿ]{2,}"
