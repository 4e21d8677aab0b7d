format 1
# Verbs of saying, asking and judging. Model-written.

## Saying that

# Kim admitted (it) to Ben, admitted that ...
reporting transitive to-dative: admit announce confess confide declare disclose explain mention reveal report state
  concede confirm suggest propose repeat reiterate proclaim acknowledge demonstrate indicate stress emphasize
  emphasise
# ... explained to Ben why ...
disclosing: announce disclose explain mention reveal report state confirm suggest demonstrate indicate describe
  specify clarify illustrate outline detail admit confess stress emphasize emphasise
# the report states that ...
indicating causative: suggest indicate imply demonstrate reveal confirm state establish ensure guarantee signal
  signify illustrate specify stipulate note assert stress emphasize emphasise explain mention predict assume
  presuppose entail conclude
bridge transitive: maintain affirm verify certify posit postulate forecast insinuate recall
bridge: contend hypothesize hypothesise theorize theorise surmise conjecture
non-bridge transitive: add volunteer dispute relate advertise broadcast lament stipulate underline underscore record
  document reaffirm
non-bridge handling: recount prophesy foretell protest decree
non-bridge: quip retort opine aver interject
# Kim insisted (on it, that Ben leave)
mandative: insist suggest propose recommend request stipulate specify dictate decree mandate advocate
intransitive bridge on-pp: insist
reporting transitive to-dative object-as object-for object-control~2: recommend
transitive object-from object-control~1 subject-control~2: request
subject-control intransitive~1 to-pp~1: propose
causative: mandate
object-drop to-dative causative determining indicating~1 to-pp~1: dictate
intransitive to-pp: confess testify
intransitive~1: explain concede report
to-pp directing~1 object-to: admit
in-pp: confide
on-pp to-pp object-for~1 back-alone~1: report
ditransitive dative~1 <agent:cause; goal:DP theme:DP>~1: deny guarantee
intransitive bridge~1 against-pp about-pp: testify
intransitive~1 indicating at-pp reporting: hint
transitive non-bridge <agent:DP; theme:PP["to"]>: attest
non-bridge transitive~1: intimate
transitive to-dative~1: phrase televise
uttering remarking~1: mouth intone
intransitive~2: suppose recall imagine reckon
object-about <agent:DP; theme:DP goal:PP["to"] topic:PP["about"]>~1: mention reveal explain
object-with: discuss debate negotiate confirm verify check raise
non-bridge~1: charge vote feign denote allow
remarking~1: submit represent
verb <source:text; theme:PP["for" "against"]>~1: argue speak
verb <theme:cause; goal:PP["to"]>~1: testify speak yield accrue
intransitive~1: summarize summarise theorize theorise prioritize renovate mentor court

## Talk

# Kim talked to Ben about it
intransitive <agent:DP[animate]; partner:PP["to" "with"] (topic:PP["about"])> about-pp: talk speak chat gossip chatter
of-pp on-pp object-into over-object~1 back-alone~1 <agent:DP[animate]; theme:DP[abstract zero]>~2
  <agent:DP[animate]; goal:DP[animate] theme:PP["out of" "through"]>: talk
of-pp on-pp conceiving for-pp against-pp up-alone out-alone uttering~2: speak
# Kim complained to Ben about it, that ...
intransitive remarking about-pp <agent:DP[animate]; goal:PP["to"] (topic:PP["about"])>: complain boast brag grumble
  gripe whine moan joke protest rant rave
of-pp: complain boast
bridge~1: complain
verb <theme:DP[inanimate]; goal:DP[unpassivised]>~1 <theme:DP[animate]; goal:DP[abstract unpassivised]>~2: boast
against-pp at-pp~1: protest
with-pp: joke
intransitive about-pp <agent:DP[animate]; goal:PP["to"] (topic:PP["about"])>: lie
# Kim argued with Ben about it
intransitive <agent:DP[animate]; partner:PP["with"] (topic:PP["about" "over" "on"])>
  <agent:DP[animate]; topic:PP["about" "over"]>: argue quarrel bicker squabble haggle bargain negotiate converse
  confer consult debate disagree fight correspond communicate
indicating for-pp against-pp conceiving~1: argue
transitive: consult
verb <agent:DP[animate]; theme:DP[sort=thing|abstract]>: negotiate
remarking~1 <agent:cause; theme:DP[abstract] (goal:PP["to"])>: communicate
non-bridge~1 on-pp: disagree
intransitive non-bridge on-pp about-pp~1: comment speculate reflect muse
remarking on-pp: remark
intransitive non-bridge to-pp <agent:DP[animate]; goal:PP["to"] means:PP["with"]>~1: reply respond object
object-drop non-bridge~1 ditransitive~2 causative~1 to-pp~1 for-pp~1: answer
intransitive on-pp transitive~1: elaborate expound
object-drop on-pp about-pp to-pp to-dative~1 object-on object-about non-bridge~2: lecture preach
intransitive to-pp for-pp <agent:DP[animate]; goal:PP["to"] ground:PP["for"]>: apologize apologise
verb <agent:DP; theme:PP["to"]>: allude refer
to-dative <agent:DP; theme:PP["to"] role:PP["as"]>: refer
# the report talks about it, disagrees with it
verb <source:text; topic:PP["about" "of"]>~1: talk speak complain boast
verb <source:text; (partner:PP["with"])>~1: disagree agree concur
uttering~2: reply respond retort

## Manner of speaking: Kim whispered (it) (to Ben), whispered that ...

intransitive remarking uttering to-pp at-pp about-pp: whisper shout yell scream mutter mumble murmur shriek holler
  bellow
intransitive remarking~1 uttering~1 at-pp: stammer stutter babble growl grunt snarl screech squeal wail whimper groan
  roar hiss bark howl croak drawl lisp
intransitive non-bridge uttering~2: exclaim
out-object for-pp: shout yell scream cry
object-drop: chant recite
transitive to-dative~1: pronounce express convey describe relay broadcast
uttering: utter voice articulate narrate recount
out-object uttering~1: blurt
intransitive at-pp uttering~2 remarking~2: bawl croon whoop chortle
about-pp: sob
remarking~2 uttering~2: cry chant sigh gasp sob wheeze chirp coo purr rasp thunder
uttering~1: grumble snap sneer snort interject spit boom

## Means of communication: Kim emailed (Ben) (the news)

object-drop dative object-about informing~2: email text fax cable telegraph message
object-drop object-about up-object~1 back-object back-alone to-dative~2: phone telephone
object-drop dative about-pp to-pp on-pp object-about object-to non-bridge down-object up-object out-object off-object
  back-alone <agent:DP[animate]; goal:PP["to"] theme:that-only|PP["about"]> placing~1: write
object-drop dative about-pp of-pp~1 to-pp from-pp bridge asking~1 out-object over-object through-pp middle
  object-about <theme:DP[inanimate]; standard:PP["like"]>~1: read
object-drop about-pp non-bridge~1: tweet blog
object-drop to-dative to-pp~1: signal
intransitive to-pp at-pp <agent:DP[animate]; goal:path>~1: gesture motion beckon

## Informing: Kim assured Ben that ..., of it

informing affecting object-of object-about: inform notify reassure
informing object-of causative~1: assure
affecting object-to object-about informing~2: alert
interpersonal object-on object-about: brief quiz interview interrogate consult enlighten educate
transitive object-on object-about: question update
verb <agent:DP[animate]; goal:DP[animate] theme:question>: inform remind instruct

## Asking: Kim wondered who left

asking about-pp intransitive~1: wonder inquire enquire
at-pp~1: wonder
into-pp: inquire enquire
asking transitive: question investigate examine explore discuss consider ponder contemplate debate assess evaluate
  study research check test verify ascertain calculate compute estimate guess predict recall recollect notice note
  observe discover understand realize realise recognize recognise imagine grasp comprehend judge measure record
  document identify define analyze analyse review establish foresee forecast anticipate deduce infer appreciate detect
  track monitor select pick
determining causative: determine influence affect control govern limit
intransitive asking about-pp over-pp on-pp: deliberate
asking: speculate
bridge ecm~1 subject-control~2: determine
transitive asking~1 object-about: query
transitive asking: pinpoint reexamine
intransitive~1: interview observe

## Judgment

# Kim praised Ben for it
transitive object-for: praise criticize criticise blame condemn commend applaud admire rebuke censure denounce
  ridicule mock fault honour honor reward punish penalize penalise excuse pardon sue cite
interpersonal object-for: thank scold reprimand reproach chide chastise berate admonish forgive arrest fine prosecute
  compensate reimburse discipline
interpersonal object-on object-for: congratulate compliment
object-on: blame
ditransitive~1 handling~1 intransitive~2: forgive
ditransitive: fine reimburse
intransitive: applaud
intransitive~1 for-pp~1: sue
# Kim accused Ben of it
interpersonal object-of: accuse convict acquit suspect absolve
transitive: insult curse bless salute acclaim laud extol glorify flatter slander libel defame disparage belittle
  deride scorn taunt tease heckle jeer boo denigrate vilify malign castigate decry deplore snub shun stigmatize
  patronize idolize
intransitive at-pp: curse jeer boo scoff sneer
object-to directing~1: welcome
object-about: tease
transitive: damn harangue assail rebuff repudiate espouse besmirch victimize romanticize discount
object-on: judge evaluate assess rate grade
object-as: evaluate assess judge
verb <agent:DP[animate]; theme:DP measure:PP["by"]>: judge
object-at: estimate value price
intransitive: salute

## Naming and characterising

# they named her Kim, appointed her (as) judge
naming transitive: name nickname christen baptize baptise crown appoint nominate label brand designate proclaim ordain
  anoint rename rate
naming: dub term title entitle
object-as: name appoint nominate label brand designate rate
object-to object-for~1 object-control: appoint nominate
verb <agent:DP[animate]; theme:DP source:PP["after" "for"]>: name
verb <agent:DP; theme:small-clause>~1: label brand rate proclaim
# they regard it as odd
regarding transitive~1: regard
regarding causative: characterize characterise portray depict define identify classify represent present treat
  interpret establish list mark count
regarding authoring: describe
regarding transitive: view perceive recognize recognise accept acknowledge dismiss denounce hail picture imagine
  categorize categorise diagnose cite construe disguise reject condemn praise envisage visualize rank
verb <stimulus:cause; experiencer:DP[animate unpassivised] attribute:PP["as"]>: strike impress
verb <agent:DP; theme:DP goal:PP["to"] role:PP["as"]>~1: describe represent present portray introduce recommend
