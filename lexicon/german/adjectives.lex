format 1
# Adjectives. Model-written.

measured: alt groß lang hoch breit tief schwer weit dick
adjective: jung klein neu kurz niedrig schmal eng dünn leicht schnell langsam stark schwach warm kalt heiß kühl hell
  dunkel laut leise ruhig still schön hässlich hübsch nett freundlich höflich böse lieb gut schlecht schlimm klug dumm
  intelligent weise fleißig faul müde wach krank gesund tot lebendig reich arm teuer billig günstig voll leer offen
  frei fertig sauber schmutzig nass trocken hart weich scharf süß sauer bitter salzig frisch lecker rot blau grün gelb
  schwarz weiß grau braun bunt blond rund gerade glücklich traurig fröhlich lustig ernst wütend ärgerlich nervös
  ängstlich mutig vorsichtig ehrlich neugierig hungrig durstig satt einsam allein berühmt beliebt bekannt wichtig
  richtig falsch wahr echt einfach schwierig kompliziert klar deutlich möglich unmöglich nötig notwendig
  wahrscheinlich gefährlich interessant langweilig spannend komisch seltsam merkwürdig wunderbar toll herrlich
  schrecklich furchtbar angenehm bequem gemütlich modern normal typisch natürlich praktisch politisch öffentlich
  privat persönlich sozial international deutsch englisch französisch italienisch spanisch japanisch amerikanisch
  europäisch verschieden gleich ganz halb genau früh spät pünktlich plötzlich häufig selten regelmäßig täglich kaputt
  fest wild streng sanft zart fein grob glatt flach steil schlank blind taub stumm nackt riesig winzig perfekt
  erfolgreich beschäftigt verheiratet verrückt betrunken aufmerksam sorgfältig gründlich heimlich direkt gemeinsam
  schade ungewöhnlich unglücklich unbekannt beliebig schlau frech brav tapfer elegant golden nützlich
dative-adjective: treu ähnlich dankbar fremd nah egal peinlich bekannt böse wichtig lieb recht
adjective <theme:bearer; theme:dass-clause[right]|V[zu control right]>: froh sicher bereit stolz überzeugt fähig
  glücklich traurig
adjective <theme:bearer; theme:PP["auf" acc]>: stolz neugierig wütend böse gespannt eifersüchtig
adjective <theme:bearer; theme:PP["mit"]>: zufrieden fertig einverstanden verwandt
attributive: eigen einzig link ober unter inner äußer heutig gestrig ehemalig vorig übrig gesamt weiter

irregular e en er es em:
  hoch hohe hohen hoher hohes hohem,
  teuer teure teuren teurer teures teurem,
  sauer saure sauren saurer saures saurem
irregular comparative graded-e graded-en graded-er graded-es graded-em:
  alt älter ältere/älteste älteren/ältesten älterer/ältester älteres/ältestes älterem/ältestem,
  jung jünger jüngere/jüngste jüngeren/jüngsten jüngerer/jüngster jüngeres/jüngstes jüngerem/jüngstem,
  groß größer größere/größte größeren/größten größerer/größter größeres/größtes größerem/größtem,
  lang länger längere/längste längeren/längsten längerer/längster längeres/längstes längerem/längstem,
  kurz kürzer kürzere/kürzeste kürzeren/kürzesten kürzerer/kürzester kürzeres/kürzestes kürzerem/kürzestem,
  stark stärker stärkere/stärkste stärkeren/stärksten stärkerer/stärkster stärkeres/stärkstes stärkerem/stärkstem,
  schwach schwächer schwächere/schwächste schwächeren/schwächsten schwächerer/schwächster schwächeres/schwächstes schwächerem/schwächstem,
  warm wärmer wärmere/wärmste wärmeren/wärmsten wärmerer/wärmster wärmeres/wärmstes wärmerem/wärmstem,
  kalt kälter kältere/kälteste kälteren/kältesten kälterer/kältester kälteres/kältestes kälterem/kältestem,
  klug klüger klügere/klügste klügeren/klügsten klügerer/klügster klügeres/klügstes klügerem/klügstem,
  dumm dümmer dümmere/dümmste dümmeren/dümmsten dümmerer/dümmster dümmeres/dümmstes dümmerem/dümmstem,
  arm ärmer ärmere/ärmste ärmeren/ärmsten ärmerer/ärmster ärmeres/ärmstes ärmerem/ärmstem,
  hart härter härtere/härteste härteren/härtesten härterer/härtester härteres/härtestes härterem/härtestem,
  scharf schärfer schärfere/schärfste schärferen/schärfsten schärferer/schärfster schärferes/schärfstes schärferem/schärfstem,
  krank kränker kränkere/kränkste kränkeren/kränksten kränkerer/kränkster kränkeres/kränkstes kränkerem/kränkstem,
  gesund gesünder gesündere/gesündeste gesünderen/gesündesten gesünderer/gesündester gesünderes/gesündestes gesünderem/gesündestem,
  grob gröber gröbere/gröbste gröberen/gröbsten gröberer/gröbster gröberes/gröbstes gröberem/gröbstem,
  gut besser bessere/beste besseren/besten besserer/bester besseres/bestes besserem/bestem,
  hoch höher höhere/höchste höheren/höchsten höherer/höchster höheres/höchstes höherem/höchstem,
  nah näher nähere/nächste näheren/nächsten näherer/nächster näheres/nächstes näherem/nächstem,
  teuer teurer teurere/teuerste teureren/teuersten teurerer/teuerster teureres/teuerstes teurerem/teuerstem,
  neu neuer neuere/neueste neueren/neuesten neuerer/neuester neueres/neuestes neuerem/neuestem

# Past participles before a noun
attributive ~1: akzeptiert amüsiert beantwortet bedeckt bedient bedroht beeindruckt beeinflusst beendet begeistert
  begleitet begonnen begriffen begrüßt behalten behandelt bekommen beleidigt belogen bemerkt beneidet benutzt
  beobachtet beraten beruhigt berührt beschrieben beschädigt besessen besichtigt besiegt besprochen bestellt bestraft
  besucht betrachtet betreten betroffen betrogen bewegt bewiesen bewundert bezahlt diskutiert empfangen empfohlen
  entdeckt enthalten entlassen entschuldigt enttäuscht entwickelt erfunden erhalten erkannt erklärt erlaubt erlebt
  erreicht erschreckt ersetzt erwartet erzogen erzählt fotografiert geachtet geangelt gebacken gebadet gebildet
  gebissen geboten gebracht gebraucht gebrochen gebucht gebunden gedacht gedreht gedruckt gedrückt geehrt geerntet
  gefahren gefangen gefasst gefeiert geflogen geflüstert gefordert gefragt gefressen gefreut gefunden gefördert
  gefühlt geführt gefüllt gefürchtet gefüttert gegeben gegessen geglaubt gegossen gegraben gegriffen gegründet gegrüßt
  gehalten gehasst geheilt geheiratet gehoben gehört gejagt gekannt gekocht gekämmt geküsst gelangweilt gelehrt
  geleitet gelernt gelesen geliebt geliefert gelobt gelöscht gelöst gemacht gemalt gemeint gemeldet gemerkt gemessen
  gemieden gemietet genannt genommen genossen genäht gepackt geparkt gepfiffen gepflanzt gepflegt geplant geprüft
  geputzt geraten geraucht gerechnet gerettet geritten gerochen gerufen gesagt gesammelt gesandt geschaffen geschenkt
  geschickt geschlagen geschlossen geschnitten geschoben geschossen geschrieben geschätzt geschützt gesehen gespart
  gespeichert gespielt gesprochen gespürt gestartet gestohlen gestoppt gestreichelt gestrichen gestört gesucht
  gesungen getanzt getauscht geteilt getestet getragen getrennt getreten getrocknet getroffen getrunken getötet
  geumarmt gewaschen gewechselt geweckt gewogen gewonnen geworfen gewundert gewählt gewärmt gezahlt gezeichnet gezeigt
  gezogen gezählt geändert geärgert geöffnet geübt ignoriert interessiert kontrolliert kopiert kritisiert organisiert
  probiert produziert rasiert repariert respektiert studiert trainiert unterrichtet unterstützt untersucht verachtet
  verbessert verboten verbracht verbrannt verbunden verdient verehrt verfolgt vergangen vergessen verglichen verhaftet
  verhindert verkauft verlangt verlassen verletzt verloren vermieden vermisst verpasst verraten versprochen verstanden
  versteckt verteidigt verursacht verurteilt verwendet verwirrt verändert wiederholt zerbrochen zerstört überrascht
  übersetzt überzeugt
