format 1
# Names. Model-written.

first-name[3m]: Hans Peter Paul Karl Fritz Otto Max Klaus Thomas Michael Stefan Jan Johann Martin Jakob Lukas Felix
  Frank Uwe Georg Tom
first-name[3f]: Anna Maria Eva Lisa Julia Petra Sabine Susanne Marie Laura Lena Emma Ute Inge Monika Katrin Sophie
  Claudia
first-name[agr=3m|3f]: Müller Schmidt Meier Weber Wagner Schulz Goethe Schiller
name[3m human] <; particle:D[name human]>: Herr Herrn Professor Doktor Dr.
name[3f human] <; particle:D[name human]>: Frau
place-name: Deutschland Österreich Frankreich England Italien Spanien Polen Russland China Japan Amerika Europa Afrika
  Asien Bayern Berlin Hamburg München Köln Bonn Frankfurt Dresden Leipzig Stuttgart Wien Zürich Paris London Rom
feminine[uninflected]: Schweiz Türkei Donau Elbe
masculine[uninflected]: Rhein
