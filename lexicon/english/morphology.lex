format 1
# Inflection, clitics, and guesses for words that are not listed.

letters V = aeiou
letters C = bcdfghjklmnpqrstvwxyz
letters D = bdgklmnprtvz          # the consonants that double

# Whether a longer word doubles its consonant depends on stress, so both spellings pass.
spelling plural = C|y>ies s|>es x|>es z|>es ch|>es? sh|>es o|>es? >s
spelling third = C|y>ies s|>es x|>es ^C*Vz|>&es z|>es ch|>es? sh|>es o|>es? >s
spelling past = e>ed C|y>ied ^C*VD|>&ed CVD|>&ed? quVD|>&ed? Vc|>ked? >ed
spelling participle = e>ed C|y>ied ^C*VD|>&ed CVD|>&ed? quVD|>&ed? Vc|>ked? >ed
spelling ing = ie>ying ee|>ing ye|>ing oe|>ing g|e>eing? ^be|>ing e>ing ^C*VD|>&ing CVD|>&ing? quVD|>&ing? Vc|>king? >ing
spelling comparative = e>er C|y>ier ^C*VD|>&er >er
spelling superlative = e>est C|y>iest ^C*VD|>&est >est

## Verbs. A finite verb reaches the engine as tns/agr and a stem.

form verb = tns/agr[present non-3sg aux=do] + [bare]
form verb by third = tns/agr[present 3sg aux=do] + [bare]
form verb by past = tns/agr[past aux=do covers=none] + [bare]
form verb by participle = [participle]
form verb by participle = [passive passivise mod=pre-n|post-n|opening|aside]
form verb by ing = [ing mod=pre-n|post-n|depictive|opening|aside]
form verb by ing = [anew] noun[abstract formless] ~2                  # the sinking of the ship

## Nouns and names

form noun[count 3sg] by plural = [3pl count mod=none]
form name = [anew] N[common use=attributive mod=compound] ~1          # a London bus
form name = [anew] nominal[count common use=predicative mod=none determiner=strong|indefinite] ~3  # the young Mozart
form name by plural = [anew] nominal[3pl count common use=predicative mod=none] ~2   # the Smiths

## Adjectives, adverbs and prepositions

form short by comparative = [comparative announces=comparative]
form short by superlative = [superlative announces=singling projects=negative]
form adverb[mod=post-v] by comparative = [comparative announces=comparative]
form adverb[mod=post-v] by superlative = [superlative]
form preposition = [stranded mod=none plain affirmative passivise]                   # Kim was relied on

clitics: 's ' 'll 'd 've 're 'm

## Shapes that are certain

shape numeral[3pl]: "[-+]?[0-9][0-9,]*(\.[0-9]+)?" "[0-9]+[-/][0-9]+"
  "(twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)-(one|two|three|four|five|six|seven|eight|nine)"
shape count-word[third mod=pre-count|pre-unit|compound]: "[-+]?[0-9][0-9,]*(\.[0-9]+)?" "[0-9]+[-/][0-9]+"
  "(twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)-(one|two|three|four|five|six|seven|eight|nine)"
shape figure: "[-+]?[0-9][0-9,]*(\.[0-9]+)?" "[0-9]+[-/][0-9]+"
shape attributive[mod=pre-n] ~1: "[-+]?[0-9][0-9,]*(\.[0-9]+)?"
shape ordinal: "[0-9]*(1st|2nd|3rd|[0-9]th)" "[a-z]+ty-(first|second|third|[a-z]+th)"
shape ordinal-noun: "[0-9]*(1st|2nd|3rd|[0-9]th)" "[a-z]+ty-(first|second|third|[a-z]+th)"
shape amount: "[$£€¥][0-9][0-9,.]*[kmb]?n?" "[0-9][0-9,.]*[%€$]"
shape attributive[mod=pre-n] ~1: "[$£€¥][0-9][0-9,.]*[kmb]?n?" "[0-9][0-9,.]*[%€$]"
shape figure[time]: "[0-9]{1,2}(:[0-9]{2})?(am|pm)" "[0-9]{1,2}:[0-9]{2}" "[0-9]{1,4}([-/.][0-9]{1,4}){2}"
shape plural-noun[time]: "[0-9]*0'?s"

## Guesses. The first that fits decides, together with the later ones that start with the same pattern.

guess first-name[capitalised sort=human|group|thing use=predicative|surname]: ".*[^s]"
guess first-name[capitalised sort=human|group|thing agr=third use=predicative|surname uninflected]: ".*s"
guess dual-noun[capitalised sort=nominal 3sg determiner=strong|indefinite] ~2: ".*[^s]"
guess manner-adverb[mod=pre-v|pre-i|post-v|pre-clause|pre-a|aside]: "[a-z-]{3,}ly"
guess dual-noun[abstract]: "[a-z-]{2,}(ness|ity|ism|tion|sion|ment|ship|ance|ence|ology)"
guess person: "[a-z-]{3,}(ist|ian)"
guess adjective: "[a-z-]{2,}(ous|ful|less|able|ible|ish|ical|ive|like|esque)" "un[a-z]{3,}ed" "[^ ]+-[^ ]+"
guess dual-noun[sort=nominal 3sg] ~1: "[a-z-]{2,}(ous|ful|less|able|ible|ish|ical|ive|like|esque)" "[^ ]+-[^ ]+"
guess alternating: "[a-z-]{3,}(ize|ise|ify)"
guess dual-noun[sort=nominal 3sg]: "[a-zà-ÿ0-9][a-zà-ÿ0-9'&@./_-]*"
guess causative intransitive ~1: "[a-zà-ÿ0-9][a-zà-ÿ0-9'&@./_-]*"
guess adjective ~1: "[a-zà-ÿ0-9][a-zà-ÿ0-9'&@./_-]*"
