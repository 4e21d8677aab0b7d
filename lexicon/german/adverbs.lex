format 1
# Adverbs. Model-written. Any adjective is also an adverb of manner.

adverb: heute gestern morgen vorgestern übermorgen jetzt nun dann damals bald gleich sofort später früher vorher
  nachher zuerst zuletzt endlich schließlich inzwischen bisher neulich gerade immer nie niemals oft manchmal meistens
  selten wieder einmal zweimal lange morgens abends mittags nachts montags sonntags täglich stets leider vielleicht
  wahrscheinlich sicher sicherlich bestimmt natürlich wirklich tatsächlich eigentlich hoffentlich offenbar vermutlich
  kaum fast beinahe deshalb deswegen daher also trotzdem dennoch außerdem jedoch allerdings sonst ebenfalls gern gerne
  zusammen allein so anders plötzlich oftmals jedenfalls wenigstens mindestens unbedingt irgendwann "am liebsten"
  "heute Abend" "heute Morgen" "gestern Abend" "morgen früh" "zum Beispiel"
adverb[mod=manner]: sehr viel wenig genug
adverb[mod=manner announces=comparative]: mehr weniger lieber öfter
