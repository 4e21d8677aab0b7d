format 1
# The body, sound and light, the weather, and life among other people. Model-written.

## The body

# Kim sneezed, *Kim sneezed Ben
intransitive: sneeze cough hiccup burp belch yawn snore sigh gasp pant wheeze sniff sniffle snort sob weep cry laugh
  chuckle giggle snicker snigger cackle smile grin smirk beam frown scowl grimace pout wince flinch cringe blush wink
  nod shrug clap sweat perspire bleed drool salivate vomit retch spit faint sleep nap doze snooze slumber oversleep
  breathe inhale exhale fidget sulk mope urinate pee fart hibernate hallucinate convalesce overeat gulp
# Kim smiled at Ben
at-pp: laugh chuckle giggle snicker smile grin smirk beam frown scowl grimace wince cringe blush wink nod spit snort
  sigh gasp flinch
about-pp over-pp~1: laugh cry weep giggle chuckle smile
to-pp: nod wink
on-pp: frown spit choke
# Kim shrugged her shoulders; Kim laughed a hollow laugh
handling~1: clap breathe inhale exhale spit
gesturing: shrug nod blink
with-pp in-alone over-alone~1 on-pp through-pp~1 off-object~1 <agent:DP[animate]; place:PP["in"]>~1: sleep
# my head aches
emission: ache tingle itch
for-pp~1: ache
transitive: wrench wring
gesturing <agent:DP[animate]; theme:DP[thing passive-only]>~1: clench grit purse crane pucker
intransitive: gesticulate puff binge
on-pp: puff binge
transitive~1: cock cup
transitive for-pp object-for: brace
gesturing: wink twitch wriggle wrinkle flutter bat knit
handling~1: cough vomit belch
exuding~1: weep cry sweat bleed drool
verb <agent:DP[animate]; cognate:DP[abstract unpassivised]>~2: laugh smile sleep die sigh grin cough yawn chuckle
  giggle frown nod wink beam
verb <theme:DP[inanimate]; capacity:DP[animate unpassivised]>~2: sleep
verb <agent:DP[animate]; goal:PP["into" "onto" "out of"]>~1: sneeze cough spit vomit bleed breathe urinate pee sob
  weep cry yawn
affecting~2: burp
# her eyes smiled, the flowers nodded
verb <theme:DP[thing]>~2: nod blush bleed sweat weep sigh wheeze cough breathe bristle fume seethe glare beckon dance
  sleep frown smile

## Eating: Kim ate (it), *Kim devoured

object-drop: eat chew swallow nibble munch suck
intransitive handling: drink sip smoke
transitive: devour gobble gulp guzzle ingest digest gnaw slurp sample crunch imbibe
intransitive on-pp: dine feast snack lunch breakfast graze
on-pp: chew nibble gnaw munch suck prey subsist
to-pp~1: drink
out-alone: eat dine
directing~1: suck
emission~1: smoke suck
intransitive: fast diet picnic

## Grooming: Kim dressed (the child)

object-drop: dress undress bathe shave wash exercise stretch change
transitive: groom clothe wear braid shampoo sport
handling: don
as-pp: dress pose masquerade
verb <theme:DP; manner:manner>~1 out-alone out-object off-alone down-object away-object: wear
# Kim perjured herself
reflexive: perjure absent ingratiate
verb <agent:DP[animate]; theme:DP[anaphor] ground:PP["on"]>: pride
verb <agent:DP[animate]; theme:DP[anaphor] ground:PP["of"]>: avail
verb <agent:DP[animate]; theme:DP[anaphor] ground:PP["with"]>: content busy
object-with: acquaint familiarize concern ingratiate
intransitive reflexive <theme:DP; manner:manner|PP["like" "as if" "as though"]>: behave
intransitive: misbehave

## Emission

# the lamp glowed
emission: glow gleam glimmer glisten glitter glint shimmer shine sparkle twinkle flash flicker flare blaze blink flame
causative~1 directing~1 object-at~1: shine flash beam
verb <theme:DP; goal:path>~1: shine flash
# the door creaked
emission: creak squeak rattle rumble buzz hum ring chime toll clang clank clatter clink click tick jingle tinkle beep
  honk hoot whistle whir hiss sizzle crackle rustle thud thunder echo resonate reverberate resound roar howl groan
  screech blare gurgle bubble fizz splutter sputter purr
causative~1: rattle ring toll clink jingle honk beep rustle echo buzz
verb <theme:DP; goal:path>~1: rumble rattle buzz whistle roar screech thunder clatter whiz echo
verb <theme:DP; matter:PP["with"]>: buzz echo resonate resound swarm teem crawl bristle abound overflow glow sparkle
  brim
emission <theme:DP; goal:path>~1: swarm overflow
up-object back-object back-alone out-alone interpersonal: ring
# the dog barked
intransitive: bleat moo neigh bray quack cluck crow chirp twitter coo meow squawk yelp yap
# the stove emits heat
causative: emit radiate exude secrete excrete spew ooze reflect
verb <theme:DP; goal:PP["on" "off" "in"]> determining~1: reflect
# in the hall ticked a clock, there echoed a cry
presenting~2: glow gleam glimmer glisten glitter shimmer shine sparkle twinkle flash flicker blaze burn ring chime
  toll tick echo rumble buzz hum sound resound rage sing
verb <theme:DP; goal:path>~1: bubble gurgle fizz hiss squeak creak clank hum purr sputter splutter resound reverberate
  ring glow blaze rage
verb <theme:DP[inanimate]; matter:PP["with"]>~1: sing ring hum reverberate glitter glisten gleam shimmer twinkle blaze
  flicker throb pulse drip stream dance bloom blossom creak rustle
verb <agent:DP; theme:DP[time]>~2: chime toll strike
exuding: gush drip spurt squirt spout stream seep dribble sprout bubble puff belch

## Weather: it rained

weather: rain snow hail sleet drizzle thunder pour
weather~1: freeze thaw storm
verb <expletive:it; theme:measure>~2 <theme:DP; particle:Prt["down"] (goal:PP["on"])>~2: rain

## Reciprocal verbs: they met, Kim met (with) Ben

reciprocal transitive: meet marry divorce date kiss hug embrace cuddle wed battle
intransitive~1: marry divorce date
with-pp causative~1 up-alone <agent:DP[animate]; particle:Prt["up"] partner:PP["with"]>: meet
object-to: marry wed
verb <theme:DP; source:PP["from" "to"]> <theme:DP; particle:Prt["back"] source:PP["to"]>: date
intransitive with-pp: collaborate cooperate compete flirt socialize socialise wrestle spar feud elope dance visit mate
  conspire reconcile experiment cope comply tinker fiddle struggle
on-pp: collaborate cooperate experiment
for-pp against-pp: compete fight battle struggle campaign lobby race rally demonstrate
in-pp: compete
transitive back-alone off-object back-object~1 subject-control~1: fight
transitive~1: wrestle lobby
with-pp: battle grapple tamper toy side reckon dispense identify consort
for-pp with-pp: vie contend
reciprocal: congregate convene rally
transitive~1: convene rally
object-drop object-with in-pp~1 causative~1 <agent:DP; theme:DP goal:PP["among" "between"]>: share

## Conduct and work

# Kim retired, *they resigned Kim
intransitive: retire resign graduate enrol enroll enlist register participate rebel riot mutiny strike campaign
  demonstrate toil labour labor camp vacation holiday party gamble sin repent err relent procrastinate dawdle idle
  loaf cheat bluff kid abstain defect capitulate acquiesce succumb conform compromise concur dissent react overreact
  triumph qualify train audition subscribe specialize specialise reminisce moonlight golf bowl box garden farm babysit
  cheer celebrate prattle blunder balk waver intrude recuperate reproduce breed nest roost litigate legislate innovate
from-pp: retire resign graduate abstain defect refrain desist dissent recoil shrink recuperate
transitive~1: enrol enroll gamble kid farm babysit cheer succeed reproduce
verb <agent:DP[animate]; theme:DP[inanimate]>~2 <agent:DP[animate]; theme:DP[anaphor] goal:PP["to"]>~1: resign
in-pp: enrol enroll enlist participate specialize specialise indulge engage dabble major partake star
emission <agent:cause; theme:PP["in" "at"]>: succeed excel
against-pp: rebel mutiny react discriminate retaliate sin conspire plot scheme
intransitive: discriminate retaliate plot scheme
to-pp: succumb capitulate acquiesce defect subscribe resort cater revert pander defer commit
for-pp: audition register train apply cater vouch atone cheer settle bid
as-pp: qualify train resign retire register
on-pp: cheat gamble compromise intrude encroach infringe capitalize pounce bank settle operate pick
at-pp: balk
with-pp: concur compromise
about-pp: reminisce prattle kid
over-pp: triumph preside reign rule pore prevail gloat
intransitive: preside reign gloat pounce
object-drop causative non-bridge on-pp against-pp out-object judging~2: rule
emission causative object-to <theme:cause; goal:PP["to"]> subject-control~1
  <agent:DP[animate]; goal:PP["to"] theme:PP["for"]>: apply
emission <theme:DP; role:PP["as" "like" "as if" "as though"]>: act function
linking~1 on-pp out-object up-alone: act
verb <agent:DP; theme:PP["with"]> in-pp~1 dative~1 object-drop~2 out-object~1: deal
verb <theme:DP; manner:manner>: fare
object-drop dative~2 on-pp: bid
linking~2 handling~1 intransitive~1 non-bridge~1: plead
emission causative on-pp: count
intransitive: officiate honeymoon
to-pp: minister
intransitive with-pp over-pp: wrangle
in-pp transitive~1: traffic
object-drop: vent

## Dealing with people: Kim hired Ben

interpersonal: befriend court woo dupe con hoodwink blackmail coach tutor mentor chaperone sack demote detain
  apprehend indict sentence parole pamper nurse parent outwit outsmart ostracize disown subpoena ambush accost
affecting: fool trick mislead deceive coerce
object-into: fool trick mislead deceive coerce dupe con blackmail bully bribe lure
object-to: sentence condemn promote demote commit treat
transitive: supervise oversee contact attend sponsor obey disobey conquer exploit manipulate mistreat imitate mimic
  impersonate emulate copy boycott forsake renounce dodge evade ensnare corner besiege hijack indulge engage oblige
  nurture rear outdo outrun outperform overpower overthrow subdue
object-as: employ hire recruit adopt select
object-with: confront treat assist aid
object-in: assist aid engage involve include instruct train implicate
object-for: treat select
object-control~1: employ engage select pick assist
intransitive~1: obey attend assist hire dominate oblige resist coach
to-pp: attend
in-pp with-pp: assist
interpersonal: abet browbeat waylay reelect induct remand
transitive: heed police service

## Results that an activity brings about

# Kim coughed herself awake, laughed herself into a fit
verb <agent:DP; theme:DP[anaphor] result:object-AP|PP["to" "into" "out of"]>~1: laugh cry shout scream yell drink eat
  work talk sing dance run walk cough sneeze yawn snore sob weep smile giggle read study think argue worry smoke sleep
  swim bark howl wriggle wiggle squirm shake jerk twist wrench
# Kim cried her eyes dry, laughed the play off the stage
verb <agent:DP[animate]; theme:own-part result:object-AP>~2: cry weep cough sneeze shout scream yell sing talk run
  walk dance work wriggle wiggle
verb <agent:DP[animate]; theme:DP goal:PP["off" "out of"]>~2: laugh boo hiss howl jeer shout sneeze cough drink eat
verb <agent:DP[animate]; theme:DP[inanimate] result:object-AP>~2: drink eat lick pick water
# Kim danced the night away
verb <agent:DP[animate]; particle:Prt["away"] theme:DP[time]>~1: dance sleep drink talk chat sing party doze dream
  idle laugh gamble
# Kim elbowed her way out
Prt[3m]: "his way"
Prt[3f]: "her way"
Prt[3n]: "its way"
Prt[1sg]: "my way"
Prt[1pl]: "our way"
Prt[second]: "your way"
Prt[3pl]: "their way"
verb <agent:DP; particle:Prt["my way" "your way" "his way" "her way" "its way" "our way" "their way" agrees]
  goal:path>: elbow shoulder push shove force fight claw battle hack cut dig tunnel burrow chew gnaw eat drink talk
  argue lie cheat bluff bribe charm joke laugh smile cough sneeze belch sing dance whistle hum shop spend buy work
  worm wriggle inch edge thread pick feel grope fumble wind weave snake sleep cry moan grumble shoot blast kick punch
  swim climb crawl
