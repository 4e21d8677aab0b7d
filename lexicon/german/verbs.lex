format 1
# Verbs, by their grids. Model-written. A verb stands in every line that fits it.

## Without an object

intransitive: lachen lächeln weinen schlafen arbeiten atmen husten niesen schreien schweigen träumen leben lügen
  bellen jubeln klatschen frühstücken beten zittern schnarchen streiken handeln reagieren siegen telefonieren duschen
  baden turnen winken nicken seufzen leiden ruhen tanzen warten sprechen reden denken stehen sitzen wohnen kämpfen
  zögern plaudern staunen klagen
intransitive with-either: schwimmen joggen segeln reiten klettern
process with-sein <theme:something[moved]; goal:location>: gehen kommen laufen fahren fliegen reisen rennen springen
  fallen steigen wandern fliehen eilen sinken kriechen rollen landen ziehen treten fließen stürzen rutschen
process with-sein: sterben wachsen verschwinden erscheinen entstehen geschehen passieren platzen schmelzen erwachen
  scheitern brechen zerbrechen explodieren starten ertrinken
process: blühen brennen leuchten glänzen scheinen klingeln klopfen funktionieren existieren enden beginnen dauern
  stinken wehen kochen stimmen fehlen genügen reichen schmerzen wirken halten schließen öffnen läuten schmecken
weather: regnen schneien donnern blitzen hageln frieren
dwelling: wohnen leben stehen liegen sitzen hängen stecken

## With an accusative

object-drop: essen trinken lesen schreiben singen spielen kochen backen malen zeichnen lernen studieren üben rauchen
  putzen waschen zahlen bezahlen zählen rechnen gewinnen verlieren feiern heiraten fragen rufen sehen hören verstehen
  fressen jagen wählen packen nähen pfeifen schießen beißen stehlen unterrichten diskutieren trainieren parken raten
  grüßen flüstern bestellen sparen fotografieren angeln
transitive: lieben hassen verehren bewundern vermeiden meiden kennen treffen besuchen suchen finden küssen umarmen
  loben kritisieren beobachten bemerken erkennen vergessen vermissen begrüßen begleiten beleidigen bestrafen betrügen
  belügen beraten bedienen behandeln besitzen benutzen verwenden prüfen testen untersuchen kontrollieren reparieren
  fangen fassen greifen heben tragen schlagen treten schieben ziehen drücken werfen fahren fliegen reiten füttern
  pflegen retten schützen verteidigen verfolgen verhaften verlassen verstecken verletzen entdecken erfinden erwarten
  erleben erhalten bekommen kriegen behalten sammeln mieten planen organisieren gründen leiten übersetzen wiederholen
  beantworten besprechen beschreiben betrachten besichtigen betreten genießen respektieren achten verachten ignorieren
  akzeptieren unterstützen fürchten ehren sprechen tun nehmen halten messen wiegen schneiden binden graben pflanzen
  ernten wechseln tauschen teilen drucken kopieren speichern löschen rasieren kämmen baden streicheln erziehen
  entlassen empfangen begreifen verpassen probieren riechen fühlen spüren tanzen beginnen starten schaffen lösen
  vergleichen verbringen verdienen buchen merken wissen glauben meinen denken sagen beneiden schätzen entschuldigen
  verurteilen besiegen beenden streichen
causative: öffnen schließen brechen zerbrechen zerstören töten wecken ändern verändern verbessern bewegen drehen
  füllen trocknen wärmen treffen erreichen brauchen enthalten bedeuten kosten dauern verursachen verhindern ersetzen
  verbinden trennen bilden entwickeln produzieren beeinflussen bedrohen berühren bedecken beschädigen verbrennen
  heilen stoppen fordern fördern betreffen verlangen machen zeigen bringen überzeugen
psych: freuen ärgern stören überraschen interessieren langweilen wundern erschrecken beruhigen enttäuschen
  beeindrucken begeistern amüsieren verwirren
benefactive: kaufen kochen backen bauen holen machen besorgen bestellen malen singen waschen putzen schneiden öffnen
  suchen reservieren nehmen stehlen merken
placing: legen stellen setzen hängen stecken werfen bringen schicken führen tragen fahren schieben ziehen packen
  gießen laden

## With a dative or a genitive

dative-object: helfen danken antworten gratulieren vertrauen glauben gehorchen widersprechen dienen drohen schaden
  nützen gefallen gehören fehlen passen schmecken ähneln verzeihen winken genügen schreiben
verb <expletive:es|nobody; theme:dass-clause|free-inf experiencer:dative>: gefallen
verb with-sein <expletive:es|nobody; theme:free-inf experiencer:dative>: gelingen
dative-object with-sein: folgen begegnen gelingen passieren entkommen
ditransitive: geben schenken zeigen bringen schicken senden leihen verkaufen erzählen erklären sagen schreiben
  empfehlen versprechen wünschen bieten reichen liefern zahlen verraten melden beweisen erlauben verbieten verzeihen
  glauben überlassen übergeben schulden widmen nennen bereiten machen
transitive: geben verkaufen erzählen erklären schicken senden empfehlen versprechen liefern verraten melden beweisen
  erlauben verbieten nennen schenken lehren führen gießen bieten
verb <agent:something; theme:genitive>: gedenken bedürfen
verb <expletive:es; theme:DP[unpassivised]>: geben
verb with-sein <expletive:es; manner:A[predicative] experiencer:dative>: gehen
verb <agent:somebody; name:DP[unpassivised]|A[predicative object-control] theme:DP>: nennen
verb <agent:something; result:A[predicative object-control] theme:DP>: machen finden
stative <theme:something; predicate:DP[nom]|A[asks]>: heißen
stative <subject:own-subject[referential]; predicate:AP (experiencer:dative)>: scheinen wirken klingen

## Reflexive

reflexive: schämen beeilen freuen ärgern erholen erkälten irren verlieben verspäten wundern langweilen benehmen
  bedanken beschweren entschuldigen unterhalten verabschieden konzentrieren entspannen bewegen ändern öffnen setzen
  verirren lohnen ereignen verletzen entscheiden
verb <agent:something; location:location particle:self[loose]>: befinden
verb <agent:something; manner:A[predicative control] particle:self[loose]>: fühlen verhalten
verb <agent:somebody; theme:dass-clause|control-inf particle:self[loose]>: freuen ärgern wundern erinnern weigern
  bemühen entscheiden entschließen
verb <agent:somebody; theme:PP["auf" "über" acc] particle:self[loose]>: freuen ärgern wundern beschweren unterhalten
  verlassen konzentrieren
verb <agent:somebody; theme:PP["an" acc] particle:self[loose]>: erinnern gewöhnen wenden
verb <agent:somebody; theme:PP["für" "um"] particle:self[loose]>: interessieren kümmern bewerben entscheiden sorgen
verb <agent:somebody; theme:PP["vor" dat] particle:self[loose]>: fürchten
verb <agent:somebody; theme:PP["mit"] particle:self[loose]>: beschäftigen treffen streiten

## With a preposition

verb <agent:somebody; theme:PP["auf" acc]>: warten hoffen achten antworten verzichten reagieren
verb <agent:somebody; theme:PP["an" acc]>: denken glauben schreiben
verb <agent:somebody; theme:PP["an" "unter" dat]>: arbeiten zweifeln leiden
verb <agent:somebody; theme:PP["über" acc]>: sprechen reden lachen diskutieren berichten klagen streiten
verb <agent:something; theme:PP["von"]>: träumen sprechen erzählen handeln
verb <agent:somebody; theme:PP["nach"]>: fragen suchen
verb <agent:somebody; theme:PP["um" "für"]>: bitten kämpfen sorgen
verb <agent:something; theme:PP["aus"]>: bestehen stammen
verb <agent:something; theme:PP["zu"]>: gehören führen passen
verb <agent:somebody; theme:PP["um" "nach" "für"] goal:DP>: bitten fragen halten
verb <agent:something; theme:PP["an" acc] goal:DP>: erinnern

## With a clause

bridge: glauben denken meinen hoffen behaupten vermuten finden fürchten wissen hören träumen wünschen fühlen lesen
telling: sagen erzählen erklären schreiben berichten antworten zeigen versprechen verraten melden beweisen versichern
factive: bedauern vergessen bemerken merken sehen verstehen erkennen erfahren begreifen erwarten verlangen bezweifeln
  entdecken lernen beschließen bestätigen verhindern
asking: fragen wissen überlegen sehen verstehen vergessen prüfen untersuchen entscheiden erfahren hören
verb <agent:somebody; theme:ob-clause goal:DP>: fragen
subject-control: versuchen hoffen versprechen vergessen beschließen planen wagen lernen glauben behaupten wünschen
  drohen fürchten bedauern beabsichtigen vermeiden lieben
verb <agent:somebody; theme:control-inf goal:dative>: versprechen drohen
object-control: bitten zwingen überreden überzeugen ermutigen warnen lehren
dative-control: erlauben verbieten empfehlen befehlen raten helfen
raising: scheinen pflegen brauchen drohen
verb <subject:own-subject; theme:raising-inf[extraposed]>: beginnen
perception: sehen hören fühlen
verb <agent:somebody; event:V[bare control adjacent]>: lernen
verb with-sein <agent:somebody; event:V[bare control adjacent]>: gehen
