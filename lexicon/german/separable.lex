format 1
# Verbs with a separable prefix. Model-written. The prefix is a particle of the simple verb: anrufen is under rufen.

verb <agent:something; particle:Prt["ab"] theme:DP>: holen geben lehnen schließen nehmen schreiben waschen
verb <agent:something; particle:Prt["an"] theme:DP>: rufen sehen schauen ziehen machen nehmen greifen fangen sprechen
  bieten halten
verb <agent:something; particle:Prt["auf"] theme:DP>: machen räumen heben nehmen schreiben geben essen wecken bauen
  halten
verb <agent:something; particle:Prt["aus"] theme:DP>: machen ziehen geben packen füllen suchen schalten sprechen
  trinken
verb <agent:something; particle:Prt["ein"] theme:DP>: kaufen laden packen schalten nehmen richten
verb <agent:something; particle:Prt["fest"] theme:DP>: halten nehmen
verb <agent:something; particle:Prt["her"] theme:DP>: stellen
verb <agent:something; particle:Prt["kennen"] theme:DP>: lernen
verb <agent:something; particle:Prt["mit"] theme:DP>: bringen nehmen
verb <agent:something; particle:Prt["um"] theme:DP>: bringen bauen tauschen
verb <agent:something; particle:Prt["vor"] theme:DP>: bereiten stellen lesen schlagen ziehen haben
verb <agent:something; particle:Prt["weg"] theme:DP>: werfen nehmen
verb <agent:something; particle:Prt["wieder"] theme:DP>: sehen
verb <agent:something; particle:Prt["zu"] theme:DP>: machen geben
verb <agent:something; particle:Prt["zurück"] theme:DP>: geben bringen rufen
verb <agent:something; particle:Prt["zusammen"] theme:DP>: fassen

verb <agent:something; particle:Prt["ab"]>: nehmen
verb <agent:something; particle:Prt["an"]>: rufen fangen halten
verb <agent:something; particle:Prt["auf"]>: hören räumen passen geben
verb <agent:something; particle:Prt["aus"]>: ruhen
verb <agent:something; particle:Prt["ein"]>: kaufen
verb <agent:something; particle:Prt["fern"]>: sehen
verb <agent:something; particle:Prt["mit"]>: machen spielen
verb <agent:something; particle:Prt["nach"]>: denken
verb <agent:something; particle:Prt["statt"]>: finden
verb <agent:something; particle:Prt["teil"]>: nehmen
verb <agent:something; particle:Prt["weiter"]>: machen arbeiten
verb <agent:something; particle:Prt["zu"]>: hören sehen nehmen stimmen
verb <agent:something; particle:Prt["zusammen"]>: arbeiten

verb with-sein <theme:something[moved]; particle:Prt["ab"]>: fahren fliegen reisen
verb with-sein <theme:something[moved]; particle:Prt["an"]>: kommen
verb with-sein <theme:something[moved]; particle:Prt["auf"]>: stehen wachen wachsen
verb with-sein <theme:something[moved]; particle:Prt["aus"]>: gehen steigen ziehen fallen
verb with-sein <theme:something[moved]; particle:Prt["ein"]>: schlafen steigen ziehen treten
verb with-sein <theme:something[moved]; particle:Prt["fort"]>: gehen
verb with-sein <theme:something[moved]; particle:Prt["heim"]>: kommen gehen
verb with-sein <theme:something[moved]; particle:Prt["heraus"]>: kommen
verb with-sein <theme:something[moved]; particle:Prt["herein"]>: kommen
verb with-sein <theme:something[moved]; particle:Prt["hin"]>: fallen gehen
verb with-sein <theme:something[moved]; particle:Prt["hinaus"]>: gehen
verb with-sein <theme:something[moved]; particle:Prt["los"]>: gehen fahren
verb with-sein <theme:something[moved]; particle:Prt["mit"]>: kommen gehen fahren
verb with-sein <theme:something[moved]; particle:Prt["spazieren"]>: gehen
verb with-sein <theme:something[moved]; particle:Prt["um"]>: ziehen steigen fallen
verb with-sein <theme:something[moved]; particle:Prt["vor"]>: kommen
verb with-sein <theme:something[moved]; particle:Prt["vorbei"]>: kommen gehen
verb with-sein <theme:something[moved]; particle:Prt["weg"]>: gehen laufen fahren
verb with-sein <theme:something[moved]; particle:Prt["weiter"]>: gehen fahren
verb with-sein <theme:something[moved]; particle:Prt["zurück"]>: kommen kehren gehen fahren

verb <agent:somebody; particle:Prt["an"] theme:DP goal:dative>: bieten
verb <agent:somebody; particle:Prt["bei"] theme:DP goal:dative>: bringen
verb <agent:somebody; particle:Prt["mit"] theme:DP goal:dative>: teilen bringen
verb <agent:somebody; particle:Prt["vor"] theme:DP goal:dative>: stellen lesen schlagen werfen
verb <agent:somebody; particle:Prt["weg"] theme:DP goal:dative>: nehmen
verb <agent:somebody; particle:Prt["zurück"] theme:DP goal:dative>: geben

verb <agent:somebody; particle:Prt["zu"] goal:dative>: hören sehen stimmen

verb <subject:own-subject; particle:Prt["an"] theme:raising-inf[extraposed]>: fangen
verb <subject:own-subject; particle:Prt["auf"] theme:raising-inf[extraposed]>: hören

verb <agent:somebody; particle:Prt["vor"] theme:control-inf>: haben schlagen

verb <agent:somebody; particle:Prt["auf"] theme:object-inf goal:DP>: fordern
verb <agent:somebody; particle:Prt["ein"] theme:object-inf goal:DP>: laden

verb <agent:somebody; particle:Prt["an"] theme:reported (goal:dative)>: nehmen
verb <agent:somebody; particle:Prt["fest"] theme:reported (goal:dative)>: stellen
verb <agent:somebody; particle:Prt["mit"] theme:reported (goal:dative)>: teilen
verb <agent:somebody; particle:Prt["vor"] theme:reported (goal:dative)>: schlagen
verb <agent:somebody; particle:Prt["zu"] theme:reported (goal:dative)>: geben

verb <agent:somebody; particle:Prt["aus"] particle:self[loose]>: ruhen
verb <agent:somebody; particle:Prt["auf"] particle:self[loose]>: regen
verb <agent:somebody; particle:Prt["um"] particle:self[loose]>: ziehen

verb <theme:something; particle:Prt["aus"] predicate:A[predicative control]>: sehen
