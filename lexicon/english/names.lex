format 1
# Common names, listed by a model. Any other capitalised word is guessed to be a name.

## First names

# Harry hurt himself, *herself.
male-name: Aaron Abdul Abe Abel Abraham Adam Adrian Ahmed Aidan Aiden Al Alan Albert Alberto Alec Alejandro Alexander
  Alfred Ali Alvin Amir Amos Andre Andreas Andrew Andy Angelo Angus Anton Antonio Archie Aristotle Arjun Art Austin
  Barney Bart Basil Ben Benny Bernard Bernie Bert Bertrand Bill Billy Bob Bobby Boris Brad Brandon Brendan Brent Brett
  Brian Bruno Brutus Bryan Bud Byron Caleb Calvin Carl Carlos Cecil Cedric Chad Chester Christian Christopher Chuck
  Clarence Claude Clay Cliff Clint Clive Clyde Cody Colin Connor Conrad Corey Curt Cyril Dad Daddy Damian Damon Dan
  Daniel Danny Darrell Darren Darryl Dave David Dennis Derek Derrick Desmond Dexter Dick Diego Dirk Dmitri Dominic Don
  Donald Doug Duane Dustin Dwayne Dwight Earl Ed Eddie Edgar Edmund Eduardo Edward Edwin Eli Elijah Elmer Elvis Emil
  Emmanuel Enrique Eric Erik Ernest Ernie Ethan Eugene Evan Father Felix Ferdinand Fernando Floyd Francisco Frank
  Franz Fred Freddie Frederick Fritz Gabriel Gareth Garrett Gary Gavin Gene Geoff Geoffrey Gerald Gerard Giles
  Giovanni Glen God Grandpa Greg Gus Guy Hal Hamlet Hank Hans Harold Harry Hassan Hector Herb Herbert Herman Hiroshi
  Homer Horace Hubert Hugh Hugo Ian Ibrahim Igor Ira Isaac Isaiah Ivan Jack Jacques Jake Jamal Jared Jason Jasper
  Javier Jay Jed Jeff Jeffrey Jeremiah Jeremy Jerome Jerry Jesse Jesus Jim Jimmy Joe Joel Joey Johann John Johnny Jon
  Jonah Jonas Jonathan Jorge Jose Joseph Josh Joshua José Juan Julian Julio Julius Justin Karl Keith Ken Kenji Kenneth
  Kenny Kevin Klaus Kurt Kyle Lance Larry Lars Laurence Len Leo Leon Leonardo Leroy Lester Levi Liam Lionel Lorenzo
  Lou Louis Luca Lucas Luigi Luis Luke Malcolm Manuel Marc Marcel Marco Marcus Mario Mark Marty Marvin Mateo Matt
  Matthew Maurice Max Melvin Michael Mick Mickey Miguel Mike Miles Mitch Moe Mohamed Mohammed Mort Moses Muhammad
  Napoleon Nate Nathan Nathaniel Neal Ned Neil Nicholas Nick Nicolas Nigel Noah Noam Noel Nolan Omar Orson Oscar
  Othello Otis Otto Pablo Patrick Paul Pedro Percy Pete Peter Phil Philip Phillip Pierre Plato Quentin Rafael Rahul
  Raj Ralph Ramon Randall Randolph Randy Raul Ravi Ray Raymond Reggie Reginald Rex Ricardo Rich Richard Rick Ricky Rob
  Robert Roberto Rod Roderick Rodney Roger Roland Romeo Ron Ronald Ronnie Rory Roy Ruben Rudolph Rudy Rufus Rupert
  Russ Ryan Salvador Samuel Santa "Santa Claus" Saul Sean Sebastian Sergei Sergio Seth Seymour Shane Shaun Shawn
  Sheldon Sherlock Sid Silas Socrates Solomon Stan Stefan Stephen Steve Steven Sven Sylvester Tanner Taro Ted Teddy
  Terence Terrence Theo Theodore Tim Timmy Timothy Tobias Toby Todd Tom Tommy Tony Travis Trent Trevor Tristan Troy
  Tyrone Vernon Victor Vince Vincent Virgil Vladimir Wade Waldo Wally Walt Walter Wendell Wesley Wilbur Wilfred Will
  Willard William Willie Willy Wilt Winston Wolfgang Wyatt Xavier Yusuf Zach Zachary Zack Zeke
# These are also surnames: Anne Elliott.
male-name[use=predicative|surname]: Allan Allen Anthony Arnold Arthur Barry Benjamin Bennett Bradley Bruce Caesar
  Charles Clark Clayton Clifford Cole Craig Curtis Dale Dean Douglas Duncan Dylan Elliot Elliott Everett Francis
  Franklin George Gilbert Glenn Gordon Graham Grant Gregory Harvey Henry Howard Irving Jacob James Kent Kirk Lawrence
  Leonard Lewis Lloyd Logan Luther Marshall Martin Mason Maxwell Milton Mitchell Morris Murray Nelson Norman Oliver
  Owen Perry Preston Ross Russell Scott Sherman Simon Spencer Stanley Stewart Stuart Thomas Tyler Wallace Warren Wayne

# Sally hurt herself, *himself.
female-name: Abby Abigail Ada Adele Adriana Agatha Agnes Aisha Alexa Alexandra Alice Alicia Alison Allison Alma
  Alyssa Amanda Amber Amelia Amy Ana Anastasia Andrea Angela Angelica Angie Anita Ann Anna Annabel Anne Annette
  Annie Antonia April Aria Ariana Arlene Astrid Audrey Aurora Ava Barbara Beatrice Becca Becky Belinda Bella
  Bernadette Bernice Bertha Bess Beth Bethany Betsy Betty Beverly Bianca Blanche Bonnie Brenda Brianna Bridget
  Brittany Brooke Caitlin Camilla Camille Candace Candice Cara Carla Carmen Carol Carole Caroline Carolyn Carrie
  Cassandra Catherine Cathy Cecilia Celeste Celia Charlene Charlotte Chelsea Cheryl Chloe Christina Christine
  Christy Cinderella Cindy Claire Clara Clare Clarissa Claudia Cleopatra Colleen Connie Constance Cora Courtney
  Crystal Cynthia Daisy Daniela Danielle Daphne Darlene Dawn Deanna Debbie Deborah Debra Deirdre Delia Denise Diana
  Diane Dianne Dolly Dolores Donna Dora Doreen Doris Dorothy Edith Edna Eileen Elaine Eleanor Elena Elisa Elise
  Eliza Elizabeth Ella Ellen Ellie Eloise Elsa Elsie Emily Emma Erica Erika Erin Estelle Esther Ethel Eunice Eva Eve
  Evelyn Faith Fanny Fatima Fay Faye Felicia Fiona Flora Florence Fran Frances Francesca Freda Frieda Gabriela
  Gabrielle Gail Gemma Georgia Georgina Geraldine Gertrude Gillian Gina Ginny Gladys Glenda Gloria Grace Grandma
  Granny Greta Gretchen Gwen Hailey Haley Hanako Hannah Harriet Hazel Heather Heidi Helen Helena Helga Henrietta
  Hilary Hilda Hillary Holly Hope Ida Imogen Ines Ingrid Irene Irina Iris Irma Isabel Isabella Isabelle Ivy
  Jacqueline Jade Jane Janet Janice Janine Jasmine Jeanette Jeanne Jen Jenna Jennifer Jenny Jessica Jill Joan Joann
  Joanna Joanne Jocelyn Jodi Johanna Josephine Joy Joyce Juanita Judith Judy Julia Juliana Julie Juliet June Kara
  Karen Karla Kate Katherine Kathleen Kathryn Kathy Katie Katrina Kay Kayla Keisha Kendra Kimberley Kimberly Kirsten
  Krista Kristen Kristin Kristina Lara Laura Laurel Lauren Laurie Layla Leah Leila Lena Lila Lillian Lily Linda Lisa
  Liz Lizzie Lois Lola Loretta Lori Lorna Lorraine Louisa Louise Lucia Lucille Lucinda Lucy Lydia Lynda Lynne Mabel
  Madeleine Madeline Madison Mae Maggie Mandy Mara Marcia Margaret Margot Maria Marian Marianne Marie Marilyn Marina
  Marion Marisa Marjorie Marla Marlene Marsha Marta Martha Martina Mary Matilda Maud Maude Maureen Mavis Maxine May
  Maya Meg Megan Mei Melanie Melinda Melissa Meredith Mia Michele Michelle Mildred Millie Mimi Mindy Minnie Miranda
  Miriam Molly Mom Mommy Mona Monica Mother Mum Mummy Muriel Myra Myrtle Nadia Nadine Nancy Naomi Natalia Natalie
  Natasha Nell Nellie Nicola Nicole Nina Nora Norma Olga Olive Olivia Ophelia Paige Pam Pamela Patricia Patsy Patty
  Paula Pauline Pearl Peggy Penelope Penny Phoebe Phyllis Polly Priscilla Priya Rachel Rachelle Ramona Raquel
  Rebecca Regina Renee Rhoda Rhonda Rita Roberta Rosa Rosalind Rose Rosemary Rosie Roxanne Ruby Ruth Sabrina Sadie
  Sally Samantha Sandra Sara Sarah Scarlett Selena Selma Serena Shannon Sharon Sheila Shelley Shelly Sherry Sheryl
  Shirley Silvia Simone Sofia Sonia Sonya Sophia Sophie Stacey Stacy Stella Stephanie Sue Susan Susanna Susie
  Suzanne Suzie Suzy Sybil Sylvia Tabitha Tamara Tammy Tanya Tara Teresa Tess Tessa Thelma Theresa Tiffany Tina
  Tonya Tricia Trudy Ursula Valerie Vanessa Vera Veronica Vicki Vicky Victoria Viola Violet Virginia Vivian Wanda
  Wendy Whitney Wilma Winifred Yoko Yolanda Yvette Yvonne Zelda Zoe

# Kim hurt himself, herself.
surname: Alex Alexis Ashley Avery Bailey Blair Blake Cameron Carey Casey Charlie Chris Dakota Dana Devon Drew
  Frankie Harper Hayden Jackie Jamie Jan Jean Jess Jessie Jo Jody Jordan Kelly Kendall Kerry Kim Lee Leigh Leslie
  Lindsay Lindsey Lynn Mel Morgan Nicky Parker Pat Peyton Quinn Reese Riley Robin Rowan Sam Sandy Sasha Shelby
  Sidney Skyler Sydney Taylor Terry Toni Tracy Val Wei Yuki

# Fido scratched itself, himself.
name[animal]: Dumbo Fido Fluffy Garfield Lassie Rover Snoopy Spot Tweety

# Figures of myth and legend.
male-name: Achilles Agamemnon Ajax Apollo Ares Cupid Dracula Gandalf Gilgamesh Hades Hercules Hermes Macbeth Merlin
  Odysseus Oedipus Orpheus Perseus Poseidon Satan Superman Tarzan Theseus Thor Ulysses Zeus
female-name: Andromeda Antigone Aphrodite Artemis Athena Circe Desdemona Electra Guinevere Hera Ishtar Medea Medusa
  Pandora Persephone

## Surnames

# Smith hurt himself, herself.
surname: Abrams Adams Anderson Armstrong Bach Baker Barnes Beethoven Bell Biden Black Brooks Brown Browne Bush
  Butler Campbell Carter Chan Chang Chen Chiang Chomsky Churchill Clarke Clinton Cohen Coleman Collins Cook Cooper
  Cox Cruz Darwin Davies Davis Devito Diaz Dickens Edwards Einstein Evans Fernandez Fischer Fisher Flores Ford
  Foster Fox Freud Galileo Gandhi Garcia Gibson Gomez Gonzalez Gray Green Griffin Gupta Gutierrez Hall Hamilton
  Harris Harrison Hayes Henderson Hernandez Hill Hoffman Holmes Hughes Hunt Jackson Jefferson Jenkins Johnson Jones
  Kant Kennedy Khan King Kowalski Kumar Li Lin Lincoln Liu Lopez Martinez Marx McDonald Meyer Miller Mills Monet
  Moore Morales Mozart Mueller Murphy Myers Newton Nguyen Nixon O'Brien O'Connor Obama Ortiz Palmer Patel Patterson
  Perez Peters Peterson Phillips Picasso Porter Powell Ramirez Reagan Reed Reyes Reynolds Richards Richardson Rivera
  Roberts Robertson Robinson Rodriguez Rogers Roosevelt Rossi Sanchez Sanders Sato Schmidt Schneider Shakespeare
  Shaw Silva Simmons Simpson Singh Smith Snyder Stevens Sullivan Suzuki Tanaka Thatcher Thompson Tolstoy Torres
  Trump Tucker Turner Wagner Walker Walsh Wang Ward Washington Watson Webb Weber Wells White Williams Wilson Wong
  Wood Wright Wu Yang Young Zhang

## Places

# Spain defended itself; Spain is hot.
place-name: Afghanistan Africa Albania Algeria America Antarctica Argentina Asia Australia Austria Bangladesh
  Belgium Bolivia Brazil Britain Bulgaria Cambodia Canada Chile China Colombia "Costa Rica" Croatia Cuba Denmark
  Ecuador Egypt England Estonia Ethiopia Europe Finland France Germany Ghana "Great Britain" Greece Greenland Haiti
  Holland "Hong Kong" Hungary Iceland India Indonesia Iran Iraq Ireland Israel Italy Jamaica Japan Jordan~1 Kenya
  Korea "Latin America" Latvia Lebanon Libya Lithuania Malaysia Mexico Mongolia Morocco Nepal "New Zealand" Nigeria
  "North America" "North Korea" "Northern Ireland" Norway Pakistan Palestine Panama Peru Poland Portugal
  "Puerto Rico" Romania Russia "Saudi Arabia" Scandinavia Scotland Serbia Siberia Singapore Slovakia Slovenia
  Somalia "South Africa" "South America" "South Korea" Spain "Sri Lanka" Sudan Sweden Switzerland Syria Taiwan
  Tanzania Thailand Tibet Tunisia Turkey Uganda Ukraine Uruguay Venezuela Vietnam Wales Zimbabwe

# States and provinces.
place-name: Alabama Alaska Alberta Arizona Arkansas California Colorado Connecticut Delaware Florida Georgia Hawaii
  Idaho Illinois Indiana Iowa Kansas Kentucky Louisiana Maine Maryland Massachusetts Michigan Minnesota Mississippi
  Missouri Montana Nebraska Nevada "New England" "New Hampshire" "New Jersey" "New Mexico" "North Carolina"
  "North Dakota" Ohio Oklahoma Ontario Oregon Pennsylvania Quebec "Rhode Island" "South Carolina" "South Dakota"
  Tennessee Texas Utah Vermont Virginia Washington "West Virginia" Wisconsin Wyoming

# Cities and landmarks.
place-name: Amsterdam Athens Atlanta Austin Baghdad Baltimore Bangkok Barcelona Beijing Belfast Berkeley Berlin
  Birmingham Boston Bristol Broadway Brooklyn Brussels Budapest "Buenos Aires" Cairo Cambridge "Cape Town" Cardiff
  "Central Park" Chicago Cleveland Copenhagen Dallas Delhi Denver Detroit Dubai Dublin Edinburgh Everest Florence
  Frankfurt Geneva Glasgow Hamburg Helsinki Hollywood Honolulu Houston Istanbul Jerusalem Kyoto LA Lagos "Las Vegas"
  Leeds Lisbon Liverpool London "Los Angeles" Madrid Manchester Manhattan Melbourne Memphis "Mexico City" Miami
  Milan Minneapolis Montreal Moscow Mumbai Munich Nairobi Naples Nashville "New Delhi" "New Orleans" "New York"
  "New York City" NYC Orlando Osaka Oslo Ottawa Oxford Paris Philadelphia Phoenix Pittsburgh Portland Prague
  "Rio de Janeiro" Rome "San Diego" "San Francisco" Seattle Seoul Shanghai "Silicon Valley" Stockholm Sydney Tokyo
  Toronto Tucson Vancouver Venice Vienna "Wall Street" Warsaw York Zurich

# The Earth and its neighbours.
name[thing 3n]: Earth Jupiter Mars Mercury Neptune Pluto Saturn Uranus Venus

## Organisations

# Google changed its name; I found it on Google.
place-name: Adobe Airbnb Amazon Android Apple BMW Boeing CNN Congress Disney eBay Facebook Google Harvard Honda IBM
  Ikea Instagram Intel LinkedIn Linux Microsoft MIT NASA NATO Netflix Nike Parliament PayPal Princeton Reddit
  Samsung Sony Spotify Stanford Starbucks Tesla TikTok Toyota Twitter Uber Walmart WhatsApp Wikipedia Yale YouTube

## Names that take an article

# The UK has left; a UK citizen.
noun[sort=group|thing]: BBC CIA "Czech Republic" EU "European Union" FBI Kremlin "Middle East" Netherlands NHS
  Pentagon Philippines Senate "Soviet Union" "Supreme Court" U.K. U.S. UK UN "United Kingdom" "United Nations"
  "United States" US USA USSR Vatican "White House"
noun: Amazon Antarctic Arctic Atlantic Bible Caribbean Danube "Eiffel Tower" iPad iPhone Koran Louvre Mediterranean
  Midwest Mississippi Nile Pacific Quran Rhine Sahara Seine Thames Titanic
plural-noun: Alps Andes Bahamas Balkans Himalayas "Middle Ages" Olympics Rockies
plural-noun[group]: Beatles

plural-noun[group]: Celtics Cubs Dodgers Giants Knicks Lakers Mets Packers "Red Sox" "Rolling Stones" Yankees
plural-noun: "Great Lakes" "Rocky Mountains"
noun: "Berlin Wall" "Civil War" "Cold War" "Empire State Building" "Grand Canyon" "Great Wall" "Mona Lisa"
  "North Pole" "South Pole" "Statue of Liberty" "Taj Mahal"
person: "Prime Minister" "Vice President"

## Feasts

# Christmas is near; last Christmas; a white Christmas.
time-noun[count=count|mass]: Christmas "Christmas Eve" Diwali Easter Halloween Hanukkah "New Year" Passover Ramadan
  Thanksgiving

## Languages

# Kim speaks French.
dual-noun[abstract]: Arabic Basque Bengali Cantonese Chinese Czech Danish Dutch English Finnish French German Greek
  Hebrew Hindi Hungarian Icelandic Irish Italian Japanese Korean Latin Mandarin Norwegian Persian Polish Portuguese
  Romanian Russian Sanskrit Spanish Swahili Swedish Tamil Thai Turkish Ukrainian Urdu Vietnamese Welsh Yiddish

# A German, two Germans.
person: African American Arab Asian Australian Brazilian Canadian Catholic Christian Czech Democrat Egyptian
  European German Greek Hungarian Indian Italian Jew Korean Mexican Muslim Norwegian Persian Republican Roman
  Romanian Russian Thai Ukrainian

# Surnames that are also common words, and so could not be guessed at the start of a sentence.
surname ~1: Baker Bell Bishop Bond Bush Butler Carpenter Chase Cook Cooper Day Fisher Ford Fox Frost Gardner Hall Hill
  Hunt Knight Lane Marsh Mason Miller Page Porter Pound Price Reed Rice Shepherd Stone Swift Walker Ward Weaver Wolf
