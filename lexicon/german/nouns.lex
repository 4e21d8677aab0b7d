format 1
# Common nouns, by gender and sort. Model-written.

class dual = [count=count|mass]                   # Kuchen, ein Kuchen

## People

masculine person: Mann Vater Bruder Sohn Onkel Freund Feind Gast Arzt Koch Anwalt König Chef Lehrer Schüler Arbeiter
  Mitarbeiter Berater Leiter Minister Kellner Tänzer Sänger Wächter Fahrer Taxifahrer Schriftsteller Bäcker Metzger
  Maler Musiker Künstler Politiker Richter Verkäufer Käufer Händler Besucher Bürger Einwohner Forscher Wissenschaftler
  Spieler Schauspieler Sportler Leser Dichter Denker Gärtner Jäger Fischer Mechaniker Techniker Manager Meister
  Partner Pfarrer Priester Kaiser Kanzler Bürgermeister Sprecher Trainer Zuschauer Verbrecher Mörder Enkel Rentner
  Mieter Besitzer Unternehmer Banker Berliner Engländer Amerikaner Italiener Spanier Japaner Ausländer Gegner Helfer
  Schneider Pfleger Programmierer Designer Reporter Übersetzer Aufseher Dieb Offizier Ingenieur Friseur Redakteur
  Sekretär Kapitän Kommissar Wirt General Papst Autor Direktor Senator Professor Doktor Administrator Opa Papa Cousin
  Vetter Fan Clown Großvater
weak person: Mensch Junge Kunde Kollege Bauer Nachbar Herr Student Polizist Pilot Architekt Chirurg Präsident Patient
  Soldat Journalist Tourist Assistent Kandidat Held Prinz Fürst Graf Zeuge Neffe Experte Bote Franzose Russe Chinese
  Grieche Pole Türke Fotograf Philosoph Psychologe Biologe Pianist Komponist Diplomat Demokrat Athlet Agent Dirigent
  Kamerad Beamte Narr Riese
feminine person: Frau Mutter Tochter Schwester Tante Oma Mama Großmutter Dame Nichte Cousine Braut Person Freundin
  Lehrerin Schülerin Studentin Ärztin Köchin Königin Chefin Kollegin Nachbarin Kundin Autorin Sängerin Tänzerin
  Kellnerin Verkäuferin Polizistin Pilotin Professorin Ministerin Richterin Anwältin Sekretärin Prinzessin
  Schauspielerin Krankenschwester Hexe Wache
neuter[human]: Kind Mädchen Baby Mitglied Opfer Fräulein
plural-only[human]: Eltern Leute Geschwister Großeltern
plural-only[human dat]: Leuten Geschwistern

## Animals and groups

masculine[animal]: Hund Vogel Fisch Wolf Fuchs Hahn Esel Tiger Kater Frosch Adler Hirsch Käfer Wal
weak[animal]: Löwe Affe Hase Bär Elefant Rabe
feminine[animal]: Katze Maus Kuh Ziege Ente Gans Biene Fliege Schlange Spinne Taube Ratte Eule
neuter[animal]: Tier Pferd Schwein Schaf Huhn Kaninchen Reh Insekt Lamm
masculine[group]: Staat Verein Betrieb Rat Chor Verlag Konzern
feminine[group]: Familie Gruppe Firma Regierung Polizei Partei Mannschaft Klasse Schule Universität Kirche
  Gesellschaft Gemeinde Armee Behörde Stadt Bank Zeitung Presse Nation
neuter[group]: Volk Land Team Unternehmen Gericht Parlament Amt Publikum Paar Orchester Institut

## Things and places

masculine: Tisch Stuhl Schrank Baum Garten Wald Berg Fluss See Weg Platz Park Bahnhof Hof Flughafen Hafen Markt Laden
  Zug Bus Wagen Brief Stift Schlüssel Computer Fernseher Ball Hut Mantel Schuh Rock Anzug Ring Koffer Teller Löffel
  Topf Apfel Kopf Arm Fuß Finger Mund Zahn Hals Rücken Bauch Körper Himmel Mond Stern Boden Raum Keller Turm Ort
  Strand Spiegel Teppich Sessel Ofen Zaun Motor Schirm Zettel Knochen Korb Sack Schatz Pass Eingang Ausgang Norden
  Süden Osten Westen Hammer Saal Schatten
masculine dual: Kuchen Wein Kaffee Tee Saft Käse Salat Stein Wind Fisch Fußball Stoff
masculine uncounted: Zucker Reis Regen Schnee Sand Rauch Strom Müll Honig Pfeffer Nebel Staub Schmuck
feminine: Tür Wand Straße Brücke Wohnung Küche Treppe Lampe Uhr Tasche Flasche Gabel Blume Rose Pflanze Wiese Insel
  Sonne Welt Wolke Hand Nase Brust Haut Schulter Hose Jacke Brille Karte Zeitschrift Seite Tafel Maschine Kamera Bahn
  Fabrik Bibliothek Post Burg Mauer Grenze Küste Ecke Kiste Kerze Gitarre Geige Puppe Banane Birne Kartoffel Tomate
  Orange Kirsche Nuss Frucht Leiter Waffe Decke Bühne Apotheke Garage Heimat Nähe Mitte Natur Rechnung Dusche Ampel
  Münze Kette
feminine dual: Suppe Wurst Schokolade Pizza Farbe Erde Luft Torte Seife
feminine uncounted: Milch Butter Kleidung Wäsche Sahne Wolle Medizin
neuter: Haus Buch Auto Fahrrad Rad Fenster Zimmer Bett Bild Foto Heft Blatt Dach Dorf Feld Meer Tal Ufer Schiff Boot
  Flugzeug Taxi Hotel Restaurant Kino Theater Museum Büro Café Geschäft Krankenhaus Schloss Gebäude Tor Bad Sofa Regal
  Messer Ei Auge Ohr Bein Gesicht Haar Herz Knie Hemd Kleid Tuch Telefon Handy Radio Geschenk Paket Ding Gerät
  Werkzeug Spielzeug Loch Journal Tagebuch Zentrum Ticket Brötchen Gemälde Instrument Grab Netz Schild Ausland
  Internet
neuter dual: Brot Bier Papier Licht Feuer Holz Essen Klavier Gras Öl Frühstück
neuter uncounted: Wasser Geld Fleisch Obst Gemüse Salz Mehl Eis Gold Silber Eisen Blut Wetter Gepäck Benzin
masculine container: Becher Eimer Haufen
feminine container: Tasse Flasche Menge Dose
neuter container: Glas Stück

## Abstract nouns

masculine[abstract]: Film Roman Text Satz Artikel Bericht Fehler Fall Teil Preis Beruf Krieg Kampf Sieg Traum Anfang
  Schluss Unfall Vertrag Vortrag Kurs Tanz Witz Punkt Wert Unterschied Zustand Blick Schritt Schmerz Tod Termin
  Ausflug Flug Spaziergang Test Job Begriff Prozess Geburtstag Geschmack Ton Kuss Gruß Sturm
masculine[abstract] dual: Erfolg Besuch Urlaub Sinn Streit Einfluss Spaß
masculine[abstract] uncounted: Hunger Durst Mut Sport Frieden Lärm Ärger Schlaf Unterricht Verkehr Dank Hass Schutz
  Respekt Stress
masculine content: Plan Grund Wunsch Versuch Vorschlag Beweis Eindruck Zweifel Befehl
weak[abstract]: Name Gedanke Buchstabe Wille Glaube
feminine[abstract]: Sprache Geschichte Antwort Reise Fahrt Sache Art Weise Form Zahl Nummer Regel Prüfung Übung Lösung
  Wahl Rede Stimme Stelle Rolle Lage Situation Richtung Ordnung Bedeutung Erklärung Beziehung Entwicklung Ausstellung
  Sendung Sitzung Einladung Wirtschaft Wissenschaft Kultur Religion Theorie Methode Krankheit Party Feier Hochzeit Ehe
  Pause Liste Adresse Zukunft Vergangenheit Wahrheit Information Diskussion Oper Größe Folge Ursache Wirkung Leistung
  Steuer Strafe Miete Reihe
feminine[abstract] dual: Arbeit Kunst Kraft Macht Freude Sorge Erfahrung Freiheit Hilfe Energie Not Schuld Mühe
feminine[abstract] uncounted: Musik Liebe Ruhe Geduld Politik Gesundheit Sicherheit Mathematik Physik Chemie Literatur
  Gewalt Wut Kälte Wärme Hitze
feminine content: Frage Idee Tatsache Meinung Nachricht Möglichkeit Absicht Aufgabe Entscheidung Behauptung Bitte
  Chance Gelegenheit Pflicht
feminine content dual: Angst Lust Hoffnung Gefahr
neuter[abstract]: Wort Lied Spiel Gedicht Märchen Programm Fernsehprogramm Konzert Fest Gespräch Beispiel Thema
  Ergebnis Ereignis Geheimnis Gesetz System Projekt Werk Ende Zeichen Rätsel Fach Studium Angebot Urteil Mittel
  Kapitel Hobby Treffen Geräusch Wunder
neuter[abstract] dual: Leben Recht Interesse
neuter[abstract] uncounted: Glück Pech Tennis Schach Golf Deutsch Englisch Französisch Spanisch Japanisch Wissen
  Vertrauen Fieber Fernsehen Weihnachten Ostern
neuter content: Problem Gefühl Ziel Gerücht Versprechen
plural-only[abstract]: Ferien Kosten Daten Hausaufgaben

## Times and measures

masculine period: Tag Monat Morgen Abend Mittag Nachmittag Vormittag Moment Augenblick Sommer Winter Herbst Frühling
masculine period dual: Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag Januar Februar März April Mai Juni
  Juli August September Oktober November Dezember
feminine period: Woche Stunde Minute Sekunde Nacht Weile
feminine period dual: Zeit
neuter period: Jahr Jahrhundert Wochenende Mal Semester
masculine[unit] container: Meter Kilometer Liter Euro Dollar
neuter[unit] container: Kilo Gramm Prozent Pfund

## Forms that the rules do not give

irregular plural dative-plural: Mann Männer Männern, Vater Väter Vätern, Bruder Brüder Brüdern, Sohn Söhne Söhnen,
  Gast Gäste Gästen, Arzt Ärzte Ärzten, Koch Köche Köchen, Anwalt Anwälte Anwälten, Chef Chefs Chefs,
  General Generäle Generälen, Papst Päpste Päpsten, Autor Autoren Autoren, Direktor Direktoren Direktoren,
  Senator Senatoren Senatoren, Professor Professoren Professoren, Doktor Doktoren Doktoren,
  Administrator Administratoren Administratoren, Cousin Cousins Cousins, Vetter Vettern Vettern, Fan Fans Fans,
  Clown Clowns Clowns, Großvater Großväter Großvätern, Kind Kinder Kindern, Mitglied Mitglieder Mitgliedern,
  Vogel Vögel Vögeln, Wolf Wölfe Wölfen, Fuchs Füchse Füchsen, Hahn Hähne Hähnen, Frosch Frösche Fröschen,
  Huhn Hühner Hühnern, Insekt Insekten Insekten, Lamm Lämmer Lämmern, Staat Staaten Staaten, Rat Räte Räten,
  Chor Chöre Chören, Volk Völker Völkern, Land Länder Ländern, Team Teams Teams, Amt Ämter Ämtern, Publikum - -,
  Stuhl Stühle Stühlen, Schrank Schränke Schränken, Baum Bäume Bäumen, Garten Gärten Gärten, Wald Wälder Wäldern,
  Fluss Flüsse Flüssen, See Seen Seen, Platz Plätze Plätzen, Park Parks Parks, Bahnhof Bahnhöfe Bahnhöfen,
  Hof Höfe Höfen, Flughafen Flughäfen Flughäfen, Hafen Häfen Häfen, Markt Märkte Märkten, Laden Läden Läden,
  Zug Züge Zügen, Bus Busse Bussen, Ball Bälle Bällen, Hut Hüte Hüten, Mantel Mäntel Mänteln, Rock Röcke Röcken,
  Anzug Anzüge Anzügen, Topf Töpfe Töpfen, Apfel Äpfel Äpfeln, Kopf Köpfe Köpfen, Fuß Füße Füßen, Mund Münder Mündern,
  Zahn Zähne Zähnen, Hals Hälse Hälsen, Bauch Bäuche Bäuchen, Boden Böden Böden, Raum Räume Räumen, Turm Türme Türmen,
  Strand Strände Stränden, Ofen Öfen Öfen, Zaun Zäune Zäunen, Motor Motoren Motoren, Korb Körbe Körben,
  Sack Säcke Säcken, Schatz Schätze Schätzen, Pass Pässe Pässen, Eingang Eingänge Eingängen,
  Ausgang Ausgänge Ausgängen, Norden - -, Süden - -, Osten - -, Westen - -, Hammer Hämmer Hämmern, Saal Säle Sälen,
  Saft Säfte Säften, Fußball Fußbälle Fußbällen, Haus Häuser Häusern, Buch Bücher Büchern,
  Fahrrad Fahrräder Fahrrädern, Rad Räder Rädern, Bett Betten Betten, Bild Bilder Bildern, Blatt Blätter Blättern,
  Dach Dächer Dächern, Dorf Dörfer Dörfern, Feld Felder Feldern, Tal Täler Tälern, Hotel Hotels Hotels,
  Restaurant Restaurants Restaurants, Museum Museen Museen, Café Cafés Cafés,
  Krankenhaus Krankenhäuser Krankenhäusern, Schloss Schlösser Schlössern, Bad Bäder Bädern, Ei Eier Eiern,
  Auge Augen Augen, Ohr Ohren Ohren, Gesicht Gesichter Gesichtern, Herz Herzen Herzen, Hemd Hemden Hemden,
  Kleid Kleider Kleidern, Tuch Tücher Tüchern, Loch Löcher Löchern, Tagebuch Tagebücher Tagebüchern,
  Zentrum Zentren Zentren, Ticket Tickets Tickets, Grab Gräber Gräbern, Schild Schilder Schildern, Ausland - -,
  Internet - -, Licht Lichter Lichtern, Holz Hölzer Hölzern, Gras Gräser Gräsern, Glas Gläser Gläsern,
  Satz Sätze Sätzen, Fall Fälle Fällen, Kampf Kämpfe Kämpfen, Traum Träume Träumen, Anfang Anfänge Anfängen,
  Schluss Schlüsse Schlüssen, Unfall Unfälle Unfällen, Vertrag Verträge Verträgen, Vortrag Vorträge Vorträgen,
  Tanz Tänze Tänzen, Zustand Zustände Zuständen, Schmerz Schmerzen Schmerzen, Ausflug Ausflüge Ausflügen,
  Flug Flüge Flügen, Spaziergang Spaziergänge Spaziergängen, Test Tests Tests, Job Jobs Jobs,
  Geschmack Geschmäcker Geschmäckern, Ton Töne Tönen, Kuss Küsse Küssen, Gruß Grüße Grüßen, Sturm Stürme Stürmen,
  Einfluss Einflüsse Einflüssen, Spaß Späße Späßen, Plan Pläne Plänen, Grund Gründe Gründen, Wunsch Wünsche Wünschen,
  Vorschlag Vorschläge Vorschlägen, Eindruck Eindrücke Eindrücken, Wort Wörter/Worte Wörtern/Worten,
  Lied Lieder Liedern, Thema Themen Themen, Ergebnis Ergebnisse Ergebnissen, Ereignis Ereignisse Ereignissen,
  Geheimnis Geheimnisse Geheimnissen, Ende Enden Enden, Fach Fächer Fächern, Studium Studien Studien,
  Interesse Interessen Interessen, Wochenende Wochenenden Wochenenden, Euro Euro/Euros Euro/Euros,
  Dollar Dollar Dollar, Kilo Kilo Kilo, Gramm Gramm Gramm, Prozent Prozent Prozent, Pfund Pfund Pfund
irregular feminine-plural feminine-dative: Mutter Mütter Müttern, Tochter Töchter Töchtern,
  Großmutter Großmütter Großmüttern, Braut Bräute Bräuten, Maus Mäuse Mäusen, Kuh Kühe Kühen, Gans Gänse Gänsen,
  Firma Firmen Firmen, Stadt Städte Städten, Bank Banken/Bänke Banken/Bänken, Wand Wände Wänden, Hand Hände Händen,
  Brust Brüste Brüsten, Haut Häute Häuten, Nuss Nüsse Nüssen, Frucht Früchte Früchten, Wurst Würste Würsten,
  Luft Lüfte Lüften, Kunst Künste Künsten, Kraft Kräfte Kräften, Macht Mächte Mächten, Not Nöte Nöten,
  Angst Ängste Ängsten, Lust Lüste Lüsten, Nacht Nächte Nächten
irregular oblique: Nachbar Nachbarn, Herr Herrn/Herren
irregular genitive: Bus Busses, Herz Herzens, Ergebnis Ergebnisses, Ereignis Ereignisses, Geheimnis Geheimnisses
weak[abstract gen uninflected]: Namens=Name Gedankens=Gedanke Willens=Wille Glaubens=Glaube
