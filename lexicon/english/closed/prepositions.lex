format 1
# Prepositions and particles. Model-written.

# A preposition passes on the features of its object, so that a verb can ask for an animate one.
phrase object = D[sort=nominal|event|locus share=sort|agr|wh|neg|determiner]

class prepositional = P[closed-class] pausing {modify:adjunct[mod=pre-p left]}
class preposition = prepositional[selected wh=* neg=* determiner=*] <; object:object>
class free-preposition = preposition[use=selected|predicative mod=post-n|post-v|pre-clause|aside]
class spatial = free-preposition[use=selected|predicative|place|path]
class directional = preposition[use=selected|path]
# Nothing moves out of these: *Who did Kim leave after seeing?
class circumstantial = prepositional[use=selected|predicative mod=post-n|post-v|pre-clause|aside wh=* neg=* determiner=*]
  <; object:object[island overt]>
class with-question = prepositional <; object:question[island]>

preposition with-question: of
directional: out~2 into onto toward towards "out of" "off of" "away from" "up to" "back to" "on to"~1 "in to"~2 via
directional[mod=pre-clause|aside]: to
# A path modifies only some nouns, such as those for events and ways: a trip to Rome.
prepositional[use=adjunct mod=post-n wh=*] <subject:X[sort=abstract|thing|time]; object:object> ~1: to into onto toward towards
  "out of" "away from" "back to" via
prepositional[use=adjunct mod=post-n] <; object:D[sort=thing|abstract strong]> ~2: to        # the man to the left
prepositional[use=predicative] <; object:object> ~1: "out of" "up to" into "away from"
prepositional[mod=post-v|pre-clause use=adjunct] <; object:D[sort=abstract]> ~2: "out of"
prepositional[mod=post-v use=adjunct] <; object:D[time] particle:Prt["to" "till" "until" "through"] object:D[time]>: from
free-preposition [use=selected|path|predicative] <; object:P[use=place]>~1: from
spatial: in at under over above below behind beside between among amongst amid beneath underneath near inside
  outside within beyond across along alongside around round~1 through throughout past against upon off up~1 down~1 by
  opposite~1 aboard atop "in front of" "next to" "on top of" "close to" "ahead of" "inside of" "outside of" "near to"
  "in between" "all over"
spatial with-question: on
preposition[use=selected|predicative|path mod=post-n|aside] with-question: about
free-preposition <; object:P[mod=post-v|post-n]>~3 <; object:Adv[mod=post-v "long" "later" "now" "ever"]>~1: for
free-preposition <; object:ing-clause|passive-clause|small-clause|place-clause>~3: with
circumstantial[creates=negative] <; object:ing-clause[island]>~3: without
circumstantial[use=selected|predicative|place|path]: after
preposition ~1: after
circumstantial[use=selected|predicative|place|path creates=negative]: before
circumstantial: during since until till 'til despite besides unlike per "because of" "due to" "according to"
  "instead of" "in spite of" "apart from" "aside from" "thanks to" "prior to" "along with" "together with"
  "in addition to" "on behalf of" "in case of" "in terms of" "in favor of" "in favour of" "as for" "as of" "owing to"
  "with respect to" "by means of" "contrary to" "in charge of" versus vs. notwithstanding
prepositional[use=adjunct mod=post-n|post-v|pre-clause|aside] with-question <; object:object[island]>: "as to"
  "regardless of" "depending on"
P[use=adjunct mod=post-n|post-v|pre-clause|aside] pausing <; object:DP[island]>: including regarding concerning
  following~1 excluding given~1 considering~1 "such as" plus minus "based on"
prepositional[use=adjunct mod=post-n|post-d|post-v|aside] <; object:DP[sort=nominal|event island]|P[island]>: except
  "except for" "other than" "rather than" but~3
prepositional[use=adjunct mod=post-v|pre-clause|aside] <; object:V[bare island]> ~1: "rather than"
P[use=selected|predicative mod=post-n|post-v|pre-clause|aside wh=* neg=* determiner=*] pausing {modify:adjunct[mod=pre-p|pre-a left]}
  <; object:object>: like
preposition[use=selected mod=post-v|pre-clause|aside] <; object:A[predicative]>~1 <; object:N[human 3sg]>~1: as
P[use=predicative mod=post-n] pausing <; object:DP>: worth
A[mod=post-a-n] <theme:cause; activity:gapped-ing[control]> <expletive:it; theme:V[ing]>: worth

# Nouns that do without an article after a preposition: by bus, at work, on time.
prepositional[use=adjunct mod=post-v|post-n|pre-clause] ~1
  <; particle:N[count 3n sort=thing "bus" "car" "train" "plane" "bike" "boat" "taxi" "air" "hand" "phone" "email" "mail"
  "ship" "card" "mistake" "accident" "chance"]>: by
prepositional[use=predicative|place mod=post-v|post-n] ~1: "on time" "on foot" "on board" "on sale" "on fire" "on holiday"
  "on vacation" "on top" "in front" "in time" "in person" "in stock" "in charge" "in town" "in touch" "in place"
  "at home" "at work" "at night" "at hand" "for sale" "for free" "for sure" "out of stock" "out of town" "out of order"

## Prepositions without an object

class locational = prepositional[pronoun use=predicative|place|path mod=post-v|post-n|pre-clause]
class wayward = prepositional[pronoun use=predicative|path] <; (object:P[use=path|place])>

locational[inverts=yes mod=post-v|post-n]: there
locational[inverts=yes use=adjunct mod=pre-clause] ~1: there
locational: here upstairs downstairs indoors outdoors inside outside nearby abroad overseas downtown online
  below above overhead underneath ashore aboard "next door" "over there" "over here" "out there" "in here" "in there"
  "up there" "down there"
wayward: away back out up down off over in around along ahead behind apart
wayward[use=path]: across through past by aside forth on~1
prepositional[pronoun use=predicative] ~1: on through
P[pronoun use=predicative|place|path] pausing {modify:adjunct[mod=pre-p left]} <; (object:P[use=path|place])>: home
P[pronoun use=path] pausing {modify:adjunct[mod=pre-p left]} <; (object:P[use=path|place])>: forward forwards backward
  backwards upward upwards downward downwards north south east west left~1 right~1 sideways "back and forth"
Adv[closed-class mod=pre-p] ~1: back out up down over
Adv[closed-class mod=post-v] pausing ~1: before since around~1 back~2

# A particle, or the fixed word of an idiom.
class particle = Prt pausing {modify:Adv[mod=pre-p left adjacent]}~2
particle: up out down on off around in back away over along together through apart by aside behind ahead about under
  forward forth across round home
Prt pausing: so not sense care way track sure still part hold fire birth yes use tribute sorry sight shut rise right rid
  put place pace open note no left hello heed goodbye go fun free even effect do count clear charge certain attention
  alone advantage account true first last to till until

## Time

class temporal = P[use=adjunct mod=post-v|post-n|pre-clause|aside] pausing
class day = name[time 3n] <; (particle:N[time "morning" "afternoon" "evening" "night"])>

temporal <; (particle:N[time "morning" "afternoon" "evening" "night"])> [use=predicative closed-class]: today tonight
  yesterday tomorrow
day[closed-class uninflected] ~1: today tonight yesterday tomorrow now then
D[closed-class pronoun 3n locus acc use=adjunct] ~2: here there
Adv[closed-class mod=post-v|pre-clause|pre-i|pre-v|aside] pausing {modify:adjunct[mod=pre-p left]}: now then
day: Monday Tuesday Wednesday Thursday Friday Saturday Sunday Christmas Easter noon midnight
temporal <; (particle:N[time "morning" "afternoon" "evening" "night"])> ~1: Monday Tuesday Wednesday Thursday Friday
  Saturday Sunday
name[time 3n] <; (particle:X[cat=Num|A mod=pre-count|pre-n]) (particle:Num)>: January February March April May June July
  August September October November December Jan. Feb. Mar. Apr. Aug. Sept. Oct. Nov. Dec.

# last week, every day, the next morning
temporal[use=predicative] <; select:N[time 3sg]>: last next this that~1 every each all~1 one~1 "the next" "the other"
  "the following" "the previous" "the whole" "the same" "the first" "the last" "the entire" some~2 any~2
temporal <; select:N[time 3pl]> ~1: these those most some
temporal <; select:N[time 3sg] modify:relative[predicated]> ~2: the
determiner[3n time] <; select:N[time 3sg]> ~1: last next
temporal[mod=post-v|post-n|post-d] <; particle:N[3sg sort=time|unit]> ~3: a an
temporal[mod=post-v] <; select:N[3sg "way"]> ~1: this that "the same" "the wrong" "the right" "the other" another
temporal[mod=post-v] <; object:that-clause> ~1: "the way"
temporal[mod=post-v|pre-p] ~1: "all the way" "all the time"

# three feet tall, two years later, a week ago
class measure-word = Adv[use=* mod=pre-a|pre-p|pre-adv] <; object:Num[mod=pre-unit left]>
measure-word: inch inches foot feet yard yards mile miles meter meters metre metres percent degrees pounds dollars
measure-word[mod=pre-a|pre-p|pre-adv|pre-ago]: second seconds minute minutes hour hours day days week weeks month months
  year years decade decades century centuries while moment
measure-word[mod=post-v|pre-a|pre-adv|pre-clause] pausing: times
measure-word[mod=post-v] pausing ~2: minutes hours days weeks months years miles
Adv[mod=pre-ago]: long years ages "a long time" "some time"
temporal[closed-class use=predicative] <; object:Adv[mod=pre-ago left]>: ago

## Titles and labels

name[human agr=3m|3f uninflected] <; particle:D[name]>: Dr. Dr Prof. Professor President Senator Captain Judge Doctor Nurse
  General Officer Governor Saint St.
name[human 3m uninflected] <; particle:D[name]>: Mr. Mr Sir Lord King Prince Uncle Father
name[human 3f uninflected] <; particle:D[name]>: Mrs. Mrs Ms. Ms Miss Lady Queen Princess Aunt
D[name 3n inanimate] referring <; particle:Num> ~1: page chapter room section figure table number version gate line
  step part platform flight level
