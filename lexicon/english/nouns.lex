format 1
# The core nouns of English, written by a model. A noun listed here hides its WordNet entry, so it needs all its
# ordinary uses. Every noun takes an of-phrase and free modifiers; only clausal complements are listed.

class institution = noun[sort=group|thing]                # the hospital hired her, the hospital is tall

## People

# The doctor hurt himself, herself. *Doctor was sitting.
person: accountant acquaintance activist actor admin administrator admirer adolescent adult adviser advisor advocate
  alien ally amateur ambassador analyst ancestor announcer applicant apprentice architect artist assistant associate
  astronaut athlete attendant attorney auditor author babysitter baker banker barber bartender beggar beginner
  believer biologist bishop blogger boss boxer broker buddy builder bully burglar butcher buyer bystander candidate
  captain caregiver carpenter cashier celebrity CEO chairman chairperson champion chancellor chef chemist chief
  citizen civilian classmate clerk client clown co-worker colleague collector colonel columnist comedian commander
  commentator commissioner commuter companion competitor composer comrade conductor conservative consultant consumer
  contestant contractor contributor cook coordinator cop correspondent councillor counsellor counselor cousin coward
  coworker creator criminal critic customer cyclist dancer dealer dean defendant defender delegate democrat dentist
  deputy descendant designer detective developer dictator diplomat director DJ doctor donor driver drummer economist
  editor educator elder electrician employee engineer entrepreneur examiner executive expert explorer farmer fellow
  fighter firefighter foe follower fool foreigner founder freelancer freshman friend gamer gardener geek general
  genius governor graduate grandparent guard guardian guest guitarist hacker hairdresser handler heir helper hero
  historian homeowner host hostage hunter idiot immigrant individual infant influencer inhabitant inmate inspector
  instructor intern interpreter interviewer inventor investigator investor janitor jerk journalist judge junior
  juror keeper killer laborer labourer landlord lawmaker lawyer leader learner lecturer legislator liar liberal
  librarian lieutenant linguist listener lobbyist local~2 loser lover magician manager mate mathematician mayor
  mechanic member mentee mentor merchant messenger migrant millionaire miner minister minor moderator moron motorist
  MP murderer musician narrator native neighbor neighbour nerd newcomer novelist nurse observer offender officer
  official operator opponent organiser organizer orphan outsider painter pal parent participant partner passenger
  passerby pastor patient patron peasant pedestrian pediatrician peer performer person pharmacist philosopher
  photographer physician physicist pianist pilot pioneer pirate plaintiff planner player plumber poet politician
  practitioner preacher predecessor president priest principal prisoner professional professor programmer prosecutor
  protester psychiatrist psychologist pupil reader rebel receptionist recipient referee refugee relative reporter
  representative republican researcher resident respondent reviewer rider robber roommate runner sailor saint
  salesperson scholar scientist sculptor secretary seller senator senior sergeant servant settler shareholder
  shepherd sheriff shopkeeper shopper sibling singer skier slave smoker soldier speaker specialist spectator
  spokesperson spouse spy stranger student subscriber successor superintendent supervisor supporter surgeon survivor
  suspect~1 swimmer tailor taxpayer teacher teammate technician teen teenager tenant terrorist therapist thief
  tourist trader trainee trainer traitor translator traveler traveller treasurer tutor twin undergraduate user vegan
  vegetarian vendor vet veteran victim viewer villager villain visitor volunteer voter warrior winner witness worker
  writer youngster youth

# The child hurt itself, himself, herself.
noun[human 3sg]: angel baby being child demon devil dwarf elf fairy ghost giant god grandchild human kid newborn
  spirit toddler vampire zombie

# My uncle hurt himself, *herself.
man: alumnus bachelor baron bloke boy boyfriend bridegroom brother brother-in-law businessman butler cameraman chap
  clergyman congressman cowboy craftsman dad daddy dude duke earl emperor ex-boyfriend ex-husband father
  father-in-law fiance fiancé fireman fisherman gentleman godfather grandad granddad grandfather grandpa grandson
  groom guy handyman headmaster husband king knight lad lord mailman man milkman monk nephew nobleman papa policeman
  pope postman prince salesman schoolboy son son-in-law spokesman sportsman statesman stepbrother stepfather stepson
  uncle waiter widower wizard workman

# My aunt hurt herself, *himself.
woman: actress alumna aunt auntie ballerina baroness bride bridesmaid businesswoman chairwoman congresswoman
  countess dame daughter daughter-in-law duchess empress ex-girlfriend ex-wife fiancee fiancée gal girl girlfriend
  goddess godmother governess granddaughter grandma grandmother granny headmistress heiress heroine hostess
  housewife lady landlady lass madam maid maiden mama midwife mistress mom mommy mother mother-in-law mum mummy
  nanny niece nun policewoman princess queen saleswoman schoolgirl seamstress sister sister-in-law spokeswoman
  stepdaughter stepmother stepsister stewardess waitress widow wife witch woman

# The guide lost her way; the guide lost its cover.
noun[sort=human|thing 3sg]: agent carrier cleaner coach controller dummy fan figure guide~1 major~2 marine master
  model monitor printer processor receiver robot ruler server star subject superior~1

# The head of the school resigned.
person ~1: chair head

# The owner sold his, her, its share.
noun[sort=human|group 3sg]: borrower employer enemy lender maker manufacturer owner producer provider publisher
  retailer rival sponsor~1 supplier

# A strong character; a man of character.
dual-noun[sort=human|abstract 3sg]: character contact personality talent

# The male spreads his, its tail.
noun[sort=human|animal 3sg]: beast creature female male monster offspring

# An office that one person holds needs no article as a predicate: they elected her president. *President left.
D[nil zero human agr=3m|3f] <; (theme:PP["of" adjacent])> ~1: ambassador bishop boss captain CEO chair chairman
  chairperson chairwoman champion chancellor chief coach commander dean director editor emperor foreman governor head
  headmaster headmistress judge king leader manager mayor minister pope premier president "press secretary"
  "prime minister" principal professor queen secretary senator sheriff speaker spokesman spokeswoman treasurer
  "vice president"
person: "prime minister" "vice president"

## Animals

# The dog scratched itself, himself, herself.
animal: alligator animal ant ape bat bear~2 beaver bee beetle bird bison buffalo bug bull bunny butterfly calf camel
  cat caterpillar cheetah chick chimp chimpanzee cow crocodile crow cub deer dinosaur dog dolphin donkey dove dragon
  eagle elephant elk flea fly fox frog giraffe goat goldfish goose gorilla hamster hawk hedgehog hen horse hound
  insect kangaroo kitten leopard lion lizard louse mammal mare mole monkey moose mosquito moth mouse mule owl ox
  oyster panda parrot penguin pet pig pigeon pony poodle predator puppy rat reindeer reptile robin rooster seal
  shark sheep snail snake sparrow spider squirrel swan tiger toad tortoise turtle unicorn wasp whale wolf worm zebra

# A chicken crossed the road; we ate chicken.
dual-noun[sort=animal|thing 3sg]: chicken cod crab duck fish lamb lobster octopus rabbit salmon shrimp squid trout
  tuna turkey

## Bodies of people

# The committee dissolved itself.
organisation: administration agency airline alliance army association audience brigade cast choir clan coalition
  commission committee congregation corporation council couple crew crowd delegation department electorate faculty
  federation firm gang generation group household jury league legislature majority military~2 ministry minority mob
  nation navy orchestra organisation organization population public regime regiment republic senate squad startup team
  tribe troop union workforce
dual-noun[sort=group|abstract]: charity

# The hospital hired her; the hospital is tall.
institution: academy bakery band bank bar board bureau cabinet cafe cafeteria café casino center centre cinema city
  clinic club colony country county district embassy empire factory foundation gallery hospital hotel institute
  institution kingdom lab laboratory library magazine mall municipality museum neighborhood neighbourhood network
  newspaper panel pharmacy province pub region restaurant shop station store studio supermarket unit village world

# The school hired her; she is at school.
institution[count=count|substance]: business camp campus church class college community company congress court family
  government "high school" industry jail kindergarten management market office parliament press prison school
  society staff state theater theatre town university

## Countable things

# The body. I hurt my arm, *I hurt arm.
noun: ankle arm back beak beard belly body breast brow bruise cell cheek chest chin claw elbow eyebrow eyelid face
  feather finger fingernail fist forehead gene head heel hip jaw joint kidney knee lap leg limb lip lung moustache
  mouth mustache nail neck nose organ palm paw rib scar shoulder skeleton skull spine stomach tail throat thumb toe
  tongue tooth vein waist wing wound wrist

# Buildings and places.
noun: airport aisle alley apartment arena attic avenue balcony barn basement bathroom bay beach bedroom block booth
  border bridge building bungalow cabin cage canal canyon capital castle cathedral cave ceiling cellar cemetery
  chamber channel chapel chimney classroom cliff closet coast continent corner corridor cottage courtyard creek dam
  den destination ditch dock door doorway dorm driveway edge elevator entrance estate exit facility farm fence field
  fireplace flat floor fort fountain galaxy garage garden gate glacier globe grave gym hall hallway harbor harbour
  highway hill hole horizon house hut inn interior intersection island kitchen lake landscape lane lawn lobby lodge
  lounge mansion meadow mill mine monument moon mosque motel motorway mountain nest oasis ocean orchard palace park
  path patio peak pier pit planet platform playground plaza pond pool porch ranch resort restroom ridge river
  riverbank road roof route runway shed shelf sidewalk site slope spot square stable stadium stair staircase
  stairway stall stand stream street suburb suite summit surface swamp temple tent terminal terrace toilet tomb
  tower trail tunnel universe valley venue villa volcano wall warehouse waterfall well~1 window workplace workshop
  yard zone zoo

# Vehicles, which go bare only after by.
noun: aeroplane aircraft airplane ambulance automobile bicycle bike boat bus cab canoe car caravan carriage cart
  convertible ferry helicopter hovercraft jeep jet limousine lorry motorbike motorcycle plane raft rocket scooter
  ship shuttle skateboard sled spacecraft submarine subway tank taxi tractor trailer train tram truck unicycle van
  vehicle vessel wagon wheelbarrow wheelchair yacht

# Clothes.
noun: apron backpack bag belt blouse bonnet boot bra bracelet briefcase button cap cloak coat collar crown earring
  garment glove gown handbag handkerchief hat helmet hood jacket mask necklace outfit pocket purse raincoat ring
  robe sandal scarf shawl shirt shoe skirt sleeve slipper sneaker sock stocking suit suitcase sweater T-shirt
  t-shirt tie umbrella vest wallet watch wig zipper

# Furniture, tools and other artefacts.
noun: alarm alga anchor appliance armchair arrow atom ax axe bacterium badge ball balloon banner barrel basin basket
  bath bathtub battery bead beam bell bench bin blackboard blade blanket blender bolt bomb bookcase bookshelf bottle
  bowl box brake broom brush bubble bucket bulb bullet bunch bundle camera can candle cane cannon carton chain chair
  charger chip cigar cigarette circle clip clock coin comb component computer container cord corpse couch counter
  crack cradle crate crib cross~1 cube cup cupboard curtain cushion desk device diamond disc dish dishwasher disk doll
  dot drawer drill~2 drop drum dryer electron engine envelope faucet filter flag flame flashlight fork frame freezer
  fridge gadget gem grill gun hammer handle~1 heap heater hook horn hose icicle ingredient instrument item jar jewel
  jug kettle key keyboard kit kite knife knob knot ladder lamp lantern laptop larva layer lens lever lid lock lump
  machine magnet mat mattress medal microphone microscope microwave mirror missile molecule mop motor mug napkin
  needle net notebook object oven pack package packet pad pan parcel particle pedal pen piece pile pill pillow pin
  pipe pistol plate plug pole pot product projector prop puddle pump puppet puzzle rack rail razor rectangle
  refrigerator rifle rod rug sack saddle sail~1 saucer saw screw screwdriver seat sensor sheet shield shovel shower
  sink slice sofa spade spear sphere sponge spoon stack stain stamp statue stick stool stove strap strip switch sword
  table tablet tag tap telescope thing tire toaster token tool toothbrush torch towel toy trap tray triangle trophy
  trunk tub tube tyre vase vertebra wardrobe weapon wheel whip whistle wrench

# Plants and countable food. *I ate apple.
noun: acorn almond apple apricot bagel banana bean berry biscuit blossom branch bud bun burger bush cactus carrot
  cherry cocktail cookie cracker crop crumb cupcake daisy donut doughnut fig flower fungus grape hamburger herb leaf
  lily loaf meal muffin mushroom noodle nut olive omelet omelette pancake pea peach peanut pear petal plant plum
  raisin roll~1 root rose sandwich shrub snack stem strawberry sweet~2 taco tree tulip twig vegetable vine vitamin
  weed

# Works and documents, which are both objects and contents: the book is heavy, the book is false.
noun[sort=thing|abstract]: ad advertisement album article atlas award barrier bill biography book booklet bottom
  boundary brochure calendar card cartoon catalog catalogue certificate chapter chart check cheque column comic copy
  core coupon diagram diary dictionary document documentary draft drawing element encyclopedia end essay folder form
  front gap graph handout headline illustration image index invoice journal label leaflet letter link list manual
  manuscript map mark memo menu middle movie newsletter note novel page pamphlet paragraph passport permit~1 photo
  photograph picture play poem portrait postcard poster prescription prize rear receipt recipe recording resume row
  script section segment set side sketch slide source textbook thesis ticket tip visa

# Computing. Send me the app.
noun[sort=thing|abstract]: app ATM attachment avatar blog browser CD chatbot cursor database desktop download DVD
  ebook emoji hashtag homepage icon ID inbox interface login logo meme modem password PC PDF playlist plugin podcast
  router screenshot selfie smartphone spreadsheet thread touchscreen tweet upload URL username virus webcam webinar
  webpage website widget

## Countable abstractions and events

# We had an accident, *we had accident.
noun[abstract]: accent accident address adjective adverb affair agenda algorithm alternative amendment anecdote angle
  anniversary appendix appointment approach aspect asset assignment attitude attribute average axis ban bargain basis
  beat~1 bit bite blast blow bond bonus boom boost breakdown breakthrough break~1 breeze burden burst career catch~2
  category championship characteristic chat checkup cheer chore chorus circumstance clash clause collision commercial
  concert conference consequence constraint contest cough course crash criterion crossroads cruise cry cue curriculum
  curse curve cut~1 cycle deadline deal~1 decrease deed defect deficit deposit dimension disadvantage discount dose
  drawback earthquake edition election emergency encounter environment epidemic episode equation equivalent era errand
  event exam example excursion exhibition exhibit~1 expedition experiment explosion factor fair~1 fare feast feat
  feature fee festival fight fine~2 flash flaw flood forecast formula forum framework fund funeral gesture glance
  glimpse goal grade grant grin half handful headache hearing highlight hike hit hobby hug hurricane incident increase
  instance interval interview introduction job joke journey jump~2 kick kind kiss laugh launch~2 layout leak leap
  lecture lesson level lie~1 lifestyle lift~2 limit load look loop march match maximum mechanism medium meeting melody
  merger minimum mission mistake mix mixture mode mood mortgage name nap nickname nightmare nod~1 norm noun nucleus
  nuisance number oath objective obstacle odyssey outbreak outcome outlook overview pair pandemic parade parameter
  parenthesis pass pause penalty pension percentage phase phenomenon phrase picnic poll portion preview profession
  profile program programme project pull~1 push~1 quiz quota quote~2 raise~2 rally rate rating ratio refund rehearsal
  remainder reply reservation resource result reunion ride~1 riot roar role run sample scenario scene scheme score
  scratch~1 scream secret seminar sentence series setting share shift shortage shot shout~1 show sigh situation slogan
  smile solution sort species stance standard standpoint statistic stay~2 step stimulus storm streak stroke
  subscription sum summary survey swim syllable symbol symptom syndrome synopsis system tactic tale task test theme
  theorem thunderstorm title topic tornado total tournament trait transaction treaty treat~2 trend trick trip try~2
  tune turn type update upgrade vaccine variable variant verb verdict version viewpoint visit vote vowel wage wait~2
  walk wave wedding whisper whole~1 win~2 workout

# Nouns made from other parts of speech: have a go, the ups and downs.
noun[abstract] ~3: dare down go like must up yes
noun[abstract] ~1: opposite round

# A vacant lot; the lot of them. "A lot of" is a determiner.
nominal[3n count sort=thing|abstract]: lot
noun[abstract determiner=strong] ~1: lot
noun[abstract]: "whole lot" "awful lot"

# Give a party, a present.
noun[sort=thing|abstract]: gift present
noun[sort=group|thing|abstract]: party

# Walk a long way, fall a short distance, rise a small amount.
noun[sort=abstract|unit]: amount fraction
dual-noun[sort=abstract|unit]: distance length
unit ~1: way

## Nouns that are both count and mass

# A cake, some cake.
dual-noun: acid alcohol avocado beer bone brain brandy brass bread brick broth cabbage cable cake candy canvas
  cardboard carpet casserole cement cereal chalk champagne cheese chemical chocolate cider clay cloth cloud coal
  coffee coke cola cream crystal cucumber curry desert dessert detergent dough drink drug egg eggplant fabric fat~1
  feed fiber fibre fire flesh fluid fog food forest frost fruit fuel fur garlic gas gel glass glue~1 grain grass
  ground gum hair ham honey ice "ice cream" ink iron jam jelly juice jungle land leather lemon lemonade lettuce
  light lime liquid liquor liver lotion marble material meat medication medicine melon metal mineral mist mold mould
  muscle mustard oak oil onion orange paint pasta paste pastry pepper perfume pie pine pineapple pizza plastic
  poison potato powder protein pudding pumpkin rain ribbon rock rope rubber salad salt sand sauce sausage seed shade
  shadow shampoo shell silk skin sky smoke snow soap soda soil soup spice spray steak steel stew stone straw string
  substance sugar sun syrup tape tea tile timber tin tissue toast tobacco tomato treasure vodka waste water wax
  whiskey whisky wind wine wire wood wool yarn yoghurt yogurt

# The bed is soft; go to bed, by hand, on foot, play guitar.
dual-noun: base bed costume deck dress ear earth eye flute foot gear guitar hand heart home pencil phone piano port
  radio room screen sea shore telephone television track trumpet TV uniform violin

# The paper is torn, the paper is wrong; made of paper.
dual-noun[sort=thing|abstract]: area art case code collection content contract cover design display e-mail email
  file film line location matter painting paper part place point position post print property record scale sculpture
  shape shelter space stock structure supply target territory text top video voicemail volume web work

# We had a late lunch; lunch is ready.
dual-noun[sort=thing|abstract]: breakfast brunch dinner lunch supper takeaway takeout

# A great effort; with great effort.
dual-noun[abstract]: absence abuse acceptance access accommodation accomplishment account achievement acquisition
  action activity adaptation addiction addition adjustment adoption advance advantage adventure affection age aid air
  ambiguity analysis anger anxiety apology appeal appearance appetite appreciation approval architecture arrest
  arrival assault assembly assessment atmosphere attack attendance attention attraction background balance battle
  beauty behavior behaviour benefit bias birth blame breath budget calculation calm cancellation cancer care cause
  caution celebration ceremony challenge change charm childhood circulation civilisation civilization classification
  climate cold collaboration collapse color colour combination comedy comfort commentary communication comparison
  compensation competition completion complexity composition comprehension compromise concentration conflict confusion
  connection conscience consciousness consideration consistency construction consultation context contrast
  contribution control controversy convenience convention conversation conversion correction cost creation credit
  crime crisis culture cure currency custom damage dance dark death debt decline deduction defeat defence defense
  definition degree delay delight delivery democracy density departure depression depth description despair destiny
  detail development devotion diagnosis dialect dialog dialogue diet difference direction disability disagreement
  disappointment disaster discipline discourse disease disorder dispute distinction distraction distribution diversity
  division divorce doctrine donation drama drought economy education effect efficiency ellipsis embarrassment emotion
  emphasis employment energy engagement enquiry entertainment enthusiasm entry error escape essence establishment
  evaluation evil evolution examination excellence exception exchange excitement execution exercise existence
  expansion expenditure expense experience exploration export exposure expression extension fame fantasy fashion fate
  fault favor favour fever fiction finance flavor flavour flexibility flight flow focus force format formation fortune
  fraud frequency friendship frustration function future gain game gender glory good grace grammar grief growth guilt
  habit hardship harmony hate hatred heat heaven height hell help heritage history honor honour horror humor humour
  hunger identification identity ideology illness imagination imitation impact implementation import importance
  improvement income independence infection inflation influence initiative injury injustice innovation input inquiry
  inspection inspiration installation insult integration intelligence intensity interaction interest interpretation
  interruption intervention invasion invention investigation investment involvement irony jealousy joy judgement
  judgment justice kindness labor labour lack language law leadership learning leave~2 legend liberty life limitation
  literature living loan logic loss love loyalty luxury manner marriage mass maturity meaning measure measurement
  membership memory mention~1 mercy merit mind misery misunderstanding morality motion movement murder mystery nature
  necessity negotiation noise nutrition occupation occurrence offence offense opera operation opposition origin output
  pace pain panic paralysis participation passage passion past pattern payment pay~1 peace performance perspective
  philosophy pleasure policy popularity possession practice praise prayer precision pregnancy prejudice preparation
  presence presentation present~1 prevention price pride priority privilege procedure process production profit
  progression promotion proportion protection protest provision psychology publication punishment purchase purpose
  pursuit quality quantity race rage range rank reach~1 reaction reading reality reception recession recovery
  reduction reference reflection reform registration regulation rejection relation relationship release relief
  religion removal rent repair repetition replacement representation reputation rescue residence resignation
  resistance respect response rest restriction retirement return revenue review revision revolution reward rhythm
  robbery romance routine sacrifice salary sale satisfaction scandal scent schedule science scope search security
  selection sensation sensitivity separation sequence service session settlement sex shock sickness sight significance
  silence similarity sin size skill sleep smell song sorrow soul sound speech speed spelling spirit~1 sport stability
  stage status strain strategy stress strike~1 study style suffering suicide supervision support surgery survival
  suspension sympathy synthesis talk~1 taste tax teaching technique technology temper temperature tension terror
  texture theft therapy thinking thirst tolerance tone touch tour trade tradition tragedy training transfer
  transformation transition translation transmission transport trauma treatment trial triumph trust truth tuition
  unity usage use utility vacation value variation variety verse vice victory violation virtue vision vocabulary voice
  war weakness weight width wisdom worship worth writing youth~1
noun[abstract]: act mess rise
# Dressed in red; a deep red.
dual-noun[abstract] ~1: black~1 blue brown~1 gray green grey pink purple red white~1 yellow
# A good beginning, *good beginning.
noun[abstract]: allowance beginning ending estimate extent finish~1 fit~1 method start

## Mass nouns

# Some furniture. *An equipment, *furnitures.
mass-noun: aluminium aluminum ammunition bacon baggage beef blood broccoli butter carbon cash celery clothing concrete
  copper corn cotton countryside cutlery darkness daylight debris dirt dust electricity equipment flour foliage
  footwear furniture garbage gasoline gold gravel gravy hail hardware hay hydrogen jewellery jewelry junk ketchup
  laundry lava lightning luggage lumber machinery mail makeup merchandise milk moisture money moonlight mud mutton
  nitrogen oatmeal oxygen petrol popcorn pork pottery poultry produce~2 rice rubbish scenery seafood sewage silver
  spaghetti spinach stationery steam stuff sunlight sunshine sushi sweat thunder tofu toothpaste trash underwear veal
  vegetation vinegar wheat wildlife
dual-noun[sort=thing|abstract]: lead linen litter

# Much advice. *An advice, *advices.
mass-noun[abstract]: accuracy advertising advice agriculture AI applause arithmetic assistance astronomy athletics
  bandwidth billiards biology boredom bravery broadband chaos chemistry chess childcare clarity commerce compassion
  compliance conduct~1 consumption cooking cooperation corruption coverage creativity curiosity destruction diabetes
  dignity discrimination economics effectiveness electronics engineering enjoyment equality ethics feedback fighting
  fitness flu folklore funding generosity genetics geography geometry golf gossip gratitude gravity guidance
  gymnastics happiness harm haste havoc headway health healthcare heed hockey homework honesty hospitality housework
  housing humanity hygiene ignorance immigration innocence insurance integrity jazz journalism laughter legislation
  leisure linguistics loneliness magic maintenance malware mankind marketing math mathematics maths measles might~2
  music nonsense ownership paperwork parking photography physics planning poetry politics pollution poverty privacy
  productivity progress prosperity publicity punctuation racism radiation recreation reliability research revenge
  sadness safety semantics shipping shopping sincerity slang slavery soccer software spam spending statistics~1
  storage stupidity syntax tennis terrorism tourism traffic transportation unemployment violence warmth wealth
  weather welfare Wi-Fi WiFi wifi yoga

# Play football; kick a football.
dual-noun[sort=thing|abstract]: baseball basketball football Internet internet volleyball

# Go north; the north is cold.
dual-noun[sort=thing|abstract]: east inside north northeast northwest outside south southeast southwest west

# The data is, the data are.
mass-noun[abstract]: data media
plural-noun[abstract]: data media politics~2

# Nouns spelt like commoner verbs or adjectives that are used without an article: in disgust, on hold, at ease.
dual-noun[abstract] ~1: capture combat decay discharge disgust dislike dismay distress drift ease excess hold hurt
  manufacture neglect regard repeat reserve resolve retreat reverse spin spread stretch surrender thrust torture
  travel welcome wrong yield
mass-noun[abstract] ~1: awe damp dread quiet wear
mass-noun: prey refuse~2
noun ~2: main
dual-noun[abstract] ~1: abandon acclaim bounce bustle buzz chatter clamor clatter glare grip harvest lag misuse
  mistrust odor overdrive overflow overhead overlap plague recall recess slumber static sway
dual-noun ~1: bloom glitter lace mesh polish punch rot squash trim wash

# Activities and trades: intensive coaching, data processing.
mass-noun[abstract] ~1: bargaining boarding boating borrowing breeding broadcasting coaching conditioning diving
  filming forecasting grading healing hiding housekeeping imaging indexing lending logging manufacturing numbering
  processing programming rationing reporting schooling sightseeing spacing surveying typing waiting wording wrestling
  zoning

# Nouns made from adjectives: an all-time low.
noun ~2: automatic portable spare
noun[abstract] ~2: low passive singular
noun[determiner=strong] ~2: clear know open wild
person ~1: innocent revolutionary

# Count nouns with a rarer mass use: by appointment, fair play, subject to amendment.
mass-noun[abstract] ~2: acknowledgement acknowledgment amendment appointment assignment association attachment capital
  circumstance collision commission consequence constraint disadvantage election emergency example experiment
  implication melody oath play rehearsal reply reservation solution subscription union
 latitude longitude obstruction
dual-noun: dynamite explosive farmland foil sperm
mass-noun: histamine plankton salmonella

## Plural nouns

# These scissors are sharp. *A scissors is.
plural-noun: belongings binoculars clothes dice earbuds goods groceries headphones jeans leftovers outskirts pajamas
  pants pliers premises~1 pyjamas remains scissors shorts sunglasses surroundings tights tongs trousers tweezers
  valuables
plural-noun[abstract]: basics congratulations dues earnings ethics~1 graphics lyrics odds proceeds regards riches
  savings thanks whereabouts
plural-noun[human]: clergy crew~2 faculty~2 folk folks people peoples~1 personnel police staff~1 youth~2
plural-noun[animal]: cattle livestock vermin

# The rich are different.
plural-noun[human] ~2: dead elderly homeless injured poor rich sick unemployed wealthy wounded young
plural-noun[human] ~1: British Chinese Dutch English French Irish Japanese Swiss Welsh

# The headquarters is, the headquarters are.
institution: barracks headquarters

# Plurals that begin compounds: a sports car, the sales tax.
plural-noun[abstract] ~1: admissions arts awards benefits communications customs operations rights sales securities
  sports systems
plural-noun ~1: arms drugs parts weapons

## Time and measure

# She left last week, that morning.
time-noun: birthday eve fortnight instant millennium moment occasion period quarter semester weekday weekend while
time-noun[count=count|substance]: afternoon autumn bedtime date dawn daytime dusk evening fall holiday lifetime lunchtime
  midday midnight morning night noon season spring summer sunrise sunset term time winter

# Three feet tall, two years old, ten dollars cheaper.
unit: acre block~1 buck byte calorie cent centimeter centimetre cm degree dime dollar euro foot gallon gigabyte gram
  inch kg kilo kilobyte kilogram kilometer kilometre km lb liter litre megabyte meter metre mile millimeter
  millimetre mm mph nickel ounce penny percent pint point~1 pound quart step~1 storey story~2 tablespoon teaspoon
  ton tonne volt watt yard yen
time-noun[sort=time|unit]: century decade hour minute month second week year
time-noun[count=count|substance sort=time|unit]: day

## Nouns with clauses

# The fact that Kim left. *Who do you believe the claim that Kim saw?
noun[abstract] <; theme:that-only>: accusation acknowledgement acknowledgment allegation announcement answer
  assertion assumption bet~1 claim concept conclusion confession conjecture decision declaration demonstration dream
  excuse finding guarantee guess~1 hint hunch hypothesis idea illusion implication impression indication message
  myth notion premise promise proposal proposition prospect remark reminder report revelation rule sign signal
  statement story wish~1
dual-noun[abstract] <; theme:that-only>: admission agreement argument assurance awareness belief certainty chance
  charge coincidence comment complaint concern condition confidence confirmation consensus contention conviction
  criticism danger denial discovery doubt expectation explanation fact faith fear feeling hope insight insistence
  intuition knowledge likelihood notice objection observation opinion perception possibility prediction principle
  probability proof realisation realization recognition regret risk rumor rumour sense speculation suggestion
  suspicion theory thought threat understanding view warning word worry
mass-noun[abstract] <; theme:that-only>: evidence information news

# The demand that Kim leave.
noun[abstract] <; theme:subjunctive-clause[island]>: plea proposal recommendation request requirement stipulation
  wish~1
dual-noun[abstract] <; theme:subjunctive-clause[island]>: condition demand desire insistence instruction order
  preference suggestion

# An attempt to leave.
noun[abstract] <; theme:free-inf[island]>: attempt bid campaign decision drive excuse hurry invitation mandate means
  move~1 offer~1 option plan plea pledge plot promise proposal recommendation refusal reminder request requirement
  rush tendency urge~1 vow way wish~1
dual-noun[abstract] <; theme:free-inf[island]>: ability agreement aim ambition application arrangement authority
  capability capacity chance choice command commitment consent demand desire determination duty effort encouragement
  failure freedom impulse inability incentive inclination instruction intent intention licence license motivation
  motive need nerve obligation opportunity order permission potential power preference pressure readiness reason
  reluctance resolution responsibility right strength struggle temptation threat warning will willingness
mass-noun[abstract] <; theme:free-inf[island]>: courage eagerness patience

# A plan for Kim to leave.
noun[abstract] <; theme:for-inf[island]>: call excuse plan proposal request requirement tendency way wish~1
dual-noun[abstract] <; theme:for-inf[island]>: arrangement chance demand desire incentive need opportunity
  permission preference pressure reason

# The question whether Kim left; no idea who left.
noun[abstract] <; theme:question[island]>: clue decision idea indication issue problem
dual-noun[abstract] <; theme:question[island]>: choice debate discussion doubt explanation question uncertainty

# We had trouble finding it.
noun[abstract] <; theme:control-ing[island]>: problem
dual-noun[abstract] <; theme:control-ing[island]>: difficulty success trouble
mass-noun[abstract] <; theme:control-ing[island]>: fun luck

# It is a pity that Kim left.
noun[abstract] <; theme:that-only>: miracle
dual-noun[abstract] <; theme:that-only>: pity shame surprise wonder~1

# Kim is a pleasure to work with.
noun[abstract] <; theme:gapped-inf[island]>~1: bore breeze challenge chore cinch delight joy nightmare nuisance pain
  pleasure
mass-noun[abstract] <; theme:gapped-inf[island]>~1: hell work

## Irregular plurals

irregular plural: child children, grandchild grandchildren, man men, woman women, foot feet, tooth teeth,
  goose geese, mouse mice, louse lice, ox oxen, penny pennies/pence, quiz quizzes, passerby passersby,
  brother brothers, person persons, bus buses, gas gases

irregular plural: calf calves, elf elves, half halves, hoof hooves/hoofs, knife knives, leaf leaves, life lives,
  loaf loaves, scarf scarves/scarfs, self selves, shelf shelves, bookshelf bookshelves, thief thieves, wife wives,
  ex-wife ex-wives, housewife housewives, midwife midwives, wolf wolves, dwarf dwarfs/dwarves

irregular plural: echo echoes, hero heroes, potato potatoes, tomato tomatoes, veto vetoes,
  mosquito mosquitoes/mosquitos, tornado tornadoes/tornados, volcano volcanoes/volcanos, stomach stomachs,
  monarch monarchs, epoch epochs

irregular plural: businessman businessmen, businesswoman businesswomen, cameraman cameramen, chairman chairmen,
  chairwoman chairwomen, clergyman clergymen, congressman congressmen, congresswoman congresswomen,
  craftsman craftsmen, fireman firemen, fisherman fishermen, freshman freshmen, gentleman gentlemen,
  handyman handymen, mailman mailmen, milkman milkmen, nobleman noblemen, policeman policemen,
  policewoman policewomen, postman postmen, salesman salesmen, saleswoman saleswomen, spokesman spokesmen,
  spokeswoman spokeswomen, sportsman sportsmen, statesman statesmen, workman workmen

irregular plural: brother-in-law brothers-in-law, daughter-in-law daughters-in-law, father-in-law fathers-in-law,
  mother-in-law mothers-in-law, sister-in-law sisters-in-law, son-in-law sons-in-law

# One sheep, two sheep.
irregular plural: aircraft aircraft, barracks barracks, bison bison, buffalo buffalo/buffaloes, cod cod,
  crossroads crossroads, deer deer, elk elk/elks, fish fish/fishes, goldfish goldfish, headquarters headquarters,
  hovercraft hovercraft, means means, moose moose, offspring offspring, percent percent, reindeer reindeer,
  salmon salmon, series series, sheep sheep, shrimp shrimp/shrimps, spacecraft spacecraft, species species,
  squid squid/squids, trout trout, tuna tuna, yen yen, kg kg, km km, cm cm, mm mm, mph mph

# Latin and Greek.
irregular plural: alga algae, alumna alumnae, alumnus alumni, analysis analyses, antenna antennas/antennae,
  appendix appendices/appendixes, axis axes, bacterium bacteria, basis bases, cactus cacti/cactuses, corpus corpora,
  crisis crises, criterion criteria, curriculum curricula/curriculums, diagnosis diagnoses, ellipsis ellipses,
  paralysis paralyses, emphasis emphases, focus focuses/foci, formula formulas/formulae, fungus fungi/funguses,
  hypothesis hypotheses, index indexes/indices, larva larvae, matrix matrices, medium media/mediums,
  millennium millennia, nucleus nuclei, oasis oases, octopus octopuses/octopi, parenthesis parentheses,
  phenomenon phenomena, radius radii, stimulus stimuli, syllabus syllabi/syllabuses, synopsis synopses,
  synthesis syntheses, thesis theses, vertebra vertebrae
