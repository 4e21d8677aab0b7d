format 1
# Inflection, separable prefixes, and guesses for words that are not listed.

letters T = dt
letters S = sßxz
letters L = lr
letters N = mn
letters K = bcdfgkpt              # with a nasal after these, an ending needs its e: atmet, öffnet
letters C = bdfgkmnpstxz
letters V = aeiouy

## Verbs. A finite verb reaches the engine as a stem and tns/agr.

spelling first = eln>le? en>e n>e
spelling second = T|en>est KN|en>est chn|en>est S|en>t en>st n>st
spelling third = T|en>et KN|en>et chn|en>et en>t n>t
spelling second-plural = T|en>et KN|en>et chn|en>et en>t n>t
spelling plural-verb = n>n
spelling past = T|en>ete KN|en>ete chn|en>ete en>te n>te
spelling past-second = T|en>etest KN|en>etest chn|en>etest en>test n>test
spelling past-plural = T|en>eten KN|en>eten chn|en>eten en>ten n>ten
spelling past-second-plural = T|en>etet KN|en>etet chn|en>etet en>tet n>tet
spelling participle = ier|en>t T|en>ge...et KN|en>ge...et chn|en>ge...et en>ge...t n>ge...t
spelling command = T|en>e KN|en>e chn|en>e en>? en>e eln>le n>e
spelling joined-zu = n>zu...n

form inflecting by first = tns/agr[1sg] + [stem]
form inflecting by second = tns/agr[2sg] + [stem]
form inflecting by third = tns/agr[3sg] impersonal + [stem]
form inflecting by plural-verb = tns/agr[agr=1pl|3pl] + [stem]
form inflecting by second-plural = tns/agr[2pl] + [stem]
form inflecting by past = tns/agr[agr=1sg|3sg] impersonal + [stem]
form inflecting by past-second = tns/agr[2sg] + [stem]
form inflecting by past-plural = tns/agr[agr=1pl|3pl] + [stem]
form inflecting by past-second-plural = tns/agr[2pl] + [stem]
form verb by command = imperative[2sg] + [stem]
form verb by second-plural = imperative[2pl] + [stem]
form inflecting = [zu] {particle:Prt["zu" left]}
form inflecting by joined-zu = [zu]
form inflecting by participle = [participle]
form verb by participle = [passive passivise perfect=*]

# The participle of a guessed verb with an inseparable prefix
class inseparable = V
form inseparable by second-plural = [participle]
form inseparable by second-plural = [passive passivise perfect=*]

# A separable prefix is read as a word of its own: anruft, angerufen and anzurufen begin with `an`.
clitics: zusammen- zurück- weiter- kennen- wieder- heraus- herein- hinaus- vorbei- statt- spazieren- fern- fest- fort-
  heim- nach- teil- auf- aus- bei- ein- her- hin- los- mit- vor- weg- ab- an- um- zu-

## Nouns. The dative plural adds -n where it can.

spelling genitive = S|>es e|>s eL|>s en|>s >es? >s
spelling plural = eL|> en|> e|> V|>s >e
spelling dative-plural = eL|>n en|> e|>n V|>s >en
spelling feminine-plural = e|>n eL|>n in|>nen ei|>en au|>en V|>s >en
spelling feminine-dative = e|>n eL|>n in|>nen ei|>en au|>en V|>s >en
spelling oblique = e|>n er|>n >en
spelling possessive = S|>' >s

class strong-plural = [3pl case=nom|acc|gen]
form masculine by genitive = [gen]
form masculine[count] by plural = strong-plural
form masculine[count] by dative-plural = [3pl dat]
form neuter by genitive = [gen]
form neuter[count] by plural = strong-plural
form neuter[count] by dative-plural = [3pl dat]
form feminine[count] by feminine-plural = strong-plural
form feminine[count] by feminine-dative = [3pl dat]
form weak by oblique = [case=acc|dat|gen]
form weak by oblique = [3pl case=*]

form name by possessive = [gen]                                                   # das Buch Annas
form name by possessive = [anew common agr=third sort=nominal case=*]             # Annas Buch
  <; select:NP[3m nom er]|NP[3m acc en]|NP[3n nom|acc es]|NP[agr=3f|3pl nom|acc e]|NP[case=dat|gen]>

## Adjectives

spelling e = e|> C|el>le >e
spelling en = e|>n C|el>len >en
spelling er = e|>r C|el>ler >er
spelling es = e|>s C|el>les >es
spelling em = e|>m C|el>lem >em
spelling comparative = e|>r C|el>ler >er
spelling graded-e = e|>re? e|>ste C|el>lere? >ere? T|>este S|>este >ste
spelling graded-en = e|>ren? e|>sten C|el>leren? >eren? T|>esten S|>esten >sten
spelling graded-er = e|>rer? e|>ster C|el>lerer? >erer? T|>ester S|>ester >ster
spelling graded-es = e|>res? e|>stes C|el>leres? >eres? T|>estes S|>estes >stes
spelling graded-em = e|>rem? e|>stem C|el>lerem? >erem? T|>estem S|>estem >stem

class prenominal = A[mod=pre-n attributive formless] <theme:bearer> {modify:Adv[mod=pre-a plain left]}
form adjective by e = [anew] prenominal[e]
form adjective by en = [anew] prenominal[en]
form adjective by er = [anew] prenominal[er]
form adjective by es = [anew] prenominal[es]
form adjective by em = [anew] prenominal[em]
form adjective by comparative = [announces=comparative]
form adjective by graded-e = [anew] prenominal[e announces=comparative]
form adjective by graded-en = [anew] prenominal[en announces=comparative]
form adjective by graded-er = [anew] prenominal[er announces=comparative]
form adjective by graded-es = [anew] prenominal[es announces=comparative]
form adjective by graded-em = [anew] prenominal[em announces=comparative]
form adjective by graded-en = {particle:Prt["am" left]} ~1                        # am größten

# The present participle: das lachende Kind
spelling ing-e = n>nde
spelling ing-en = n>nden
spelling ing-er = n>nder
spelling ing-es = n>ndes
spelling ing-em = n>ndem
form verb by ing-e = [anew] prenominal[e]
form verb by ing-en = [anew] prenominal[en]
form verb by ing-er = [anew] prenominal[er]
form verb by ing-es = [anew] prenominal[es]
form verb by ing-em = [anew] prenominal[em]

## Shapes and guesses. All guesses for a word with a capital count together.

shape numeral: "[0-9][0-9.,]*" "(ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun)(und[a-zäöüß]+(zig|ßig)|hundert[a-zäöüß]*|tausend[a-zäöüß]*)"
shape adverb ~1: "[0-9][0-9.,]*"

guess feminine[capitalised sort=nominal count=count|mass]: ".+(ung|heit|keit|schaft|ion|tät|ik|ie|ei|enz|anz|ur|in|e)"
guess masculine[capitalised sort=nominal]: ".+(er|ling|or|eur|ismus)"
guess weak[capitalised human]: ".+(ist|ent|ant|oge|at|graf|soph)"
guess neuter[capitalised sort=nominal count=count|mass]: ".+(chen|lein|ment|um|nis)"
guess neuter[capitalised abstract mass] ~1: ".+(en|ern|eln)"
guess first-name[capitalised agr=3sg sort=nominal] ~1: ".+"
guess masculine[capitalised sort=nominal count=count|mass] ~2: ".+"
guess neuter[capitalised sort=nominal count=count|mass] ~2: ".+"
guess feminine[capitalised sort=nominal count=count|mass] ~2: ".+"
guess plural-only[capitalised sort=nominal] ~2: ".+(s|n|e|er)"

guess adverb: ".+(weise|mals|wärts|falls|dings)"
guess adjective: ".{2,}(ig|lich|isch|bar|sam|haft|los|voll|iv|ell|al|ös|ant)"
guess causative intransitive inseparable: "(be|ver|ent|er|zer)[a-zäöüß]{2,}(en|ern|eln)"
guess causative intransitive: "[a-zäöüß]{2,}(en|ern|eln)"
guess adjective ~1: "[a-zäöüß]{2,}(en|ern|eln)" "[a-zäöüß]+"
