format 1
# The core adverbs of English, written by a model and grouped by the positions that they take. An adverb listed here
# hides its WordNet entry.

## Manner

# (Quickly) Kim (quickly) has (quickly) left (quickly); a quickly written note.
manner-adverb: abruptly accidentally accurately actively aggressively angrily anonymously anxiously automatically
  blindly boldly bravely briskly busily calmly carefully carelessly casually cautiously cheaply cheerfully cleverly
  closely clumsily comfortably competently confidently consciously conveniently correctly creatively cruelly
  deliberately desperately diligently discreetly eagerly easily efficiently elegantly enthusiastically explicitly
  faithfully fiercely firmly fluently fondly foolishly formally frantically freely generously gently gladly
  gracefully gradually gratefully greedily harshly hastily humbly hurriedly illegally impatiently incorrectly
  independently informally innocently instantly intentionally intently jointly kindly lazily lightly loosely loudly
  lovingly manually mistakenly neatly nervously noisily openly passionately patiently peacefully politely precisely
  privately promptly properly proudly publicly purposely quickly quietly randomly rapidly readily recklessly
  reluctantly rudely safely secretly sharply shyly silently sincerely skilfully skillfully sleepily slowly smoothly
  softly solemnly spontaneously steadily sternly stubbornly stupidly subtly successfully swiftly systematically
  tenderly thoughtfully tightly unanimously unwillingly urgently vigorously violently voluntarily warmly wearily
  willingly wisely wrongly

# Kim behaved badly; it was badly written; it is badly wrong. *Badly Kim behaved.
adverb[mod=pre-v|pre-i|post-v|pre-participle|pre-a]: adequately badly beautifully bitterly brightly brilliantly
  broadly dangerously dearly deeply densely dramatically drastically evenly extensively faintly finely greatly
  heavily intensely intimately narrowly nicely painfully permanently pleasantly poorly profoundly radically richly
  securely severely strongly thinly thoroughly tremendously uniformly universally vaguely vastly visibly vividly
  weakly widely wildly wonderfully

# Kim works hard. *Kim hard works.
final-adverb: "a bit" "a great deal" "a little" "a lot" abreast abroad afresh ahead alike~1 "all right"~1 alone
  aloud alright~1 anew anyhow apart apiece "as well" ashore aside "at home" "back and forth" backward backwards
  barefoot "by accident" "by chance" "by hand" "by heart" "by mistake" differently downhill downstairs downtown
  downward downwards east elsewhere "face to face" fine~1 firsthand "for free" "for good" "for sure" forward
  forwards full-time "in advance" "in person" "in private" "in public" "in time" "in vain" individually indoors
  inland "inside out" live~2 nationwide nearby "next door" nonstop north offline okay~1 OK~1 "on foot"
  "on purpose" "on time" online onward onwards outdoors overhead overnight overseas overtime part-time respectively
  right~1 separately "side by side" sideways solo south straight together underground uphill "upside down" upstairs
  upward upwards west worldwide wrong~1

# Kim ran fast, faster, fastest.
final-adverb: close~1 deep~1 far fast hard high loud~1 low near quick~2 slow~2 tight~1 wide~2

# Kim sings well; it is well written; Kim may well win; well before noon; well aware.
adverb[mod=post-v|pre-v|pre-participle|pre-p]: well
adverb[mod=pre-a] ~2: well

# A newly built house.
adverb[mod=pre-v|pre-participle|pre-a]: freshly newly

final-adverb: "full time" half-heartedly "hand in hand" "out loud" "out of hand" "part time"

## Time

# (Often) Kim (often) has (often) left (often); an often difficult task.
adverb[mod=pre-clause|pre-i|pre-v|post-v|aside|pre-participle|pre-a]: again already briefly commonly consistently
  constantly continually continuously currently eventually finally formerly frequently generally increasingly
  initially invariably normally occasionally often once originally periodically previously recently regularly
  repeatedly routinely simultaneously sometimes suddenly temporarily traditionally typically unexpectedly usually

# Kim (soon) left (soon); soon after noon.
adverb[mod=pre-clause|pre-i|pre-v|post-v|aside|pre-p]: directly immediately later shortly sometime soon

# (Lately) Kim has (lately) been ill (lately).
frequency-adverb: "all of a sudden" "at first" "at last" "at once" "at times" first forever infrequently last~1
  lately momentarily next "once again" "once more" presently "so far" subsequently thrice "thus far" twice

# Kim (always) has (always) left early. *Kim leaves always.
adverb[mod=pre-i|pre-v|pre-participle|pre-a|pre-p]: always "no longer" still
adverb[mod=pre-clause] ~1: still
adverb[mod=pre-clause|post-v] ~3: always

# Kim has long known it; it did not last long; long before noon.
adverb[mod=post-v|pre-v|pre-p|pre-participle]: long

# Kim left early; early in the day.
adverb[mod=post-v|pre-p]: early late
adverb[mod=pre-clause|post-v|pre-p]: earlier

# (Afterwards) Kim left (afterwards).
adverb[mod=pre-clause|post-v|aside]: accordingly "after all" afterward afterwards "again and again" "all along"
  annually anyway "as soon as possible" "as usual" asap beforehand "by now" daily "early on" "every now and then"
  "for ever" "for now" "for once" "from now on" "from time to time" henceforth hourly "in the meantime" indefinitely
  instead "just now" "later on" "little by little" meantime monthly nightly "now and then" nowadays "on average"
  "once in a while" "one by one" "over and over" quarterly regardless "right away" "right now" someday
  "sooner or later" "step by step" "straight away" thereafter weekly yearly

## The speaker's comment

# (Probably) Kim (probably) has (probably) left(, probably). *Kim has left probably the room.
sentence-adverb: actually admittedly allegedly apparently arguably "at least" basically certainly conceivably
  definitely doubtless essentially evidently fortunately frankly hopefully ideally importantly "in effect" "in fact"
  "in general" "in particular" indeed inevitably interestingly ironically likely~1 luckily maybe "no doubt" notably
  obviously "of course" ostensibly perhaps possibly potentially predictably presumably probably regrettably
  reportedly seemingly supposedly surely thankfully theoretically ultimately undeniably understandably undoubtedly
  unfortunately unquestionably unsurprisingly

# Clearly, Kim left; Kim spoke clearly; it is clearly wrong.
adverb[mod=pre-clause|pre-i|pre-v|post-v|aside|pre-a|pre-adv|pre-p|pre-participle]: amazingly astonishingly clearly
  curiously effectively equally happily honestly incredibly mysteriously naturally oddly officially personally
  plainly realistically remarkably rightly sadly seriously significantly similarly specifically strangely
  surprisingly tragically truthfully

# Politically, it failed; it failed politically; politically naive.
adverb[mod=pre-clause|pre-v|pre-i|post-v|aside|pre-a|pre-participle]: academically biologically chemically
  commercially culturally economically emotionally environmentally ethically financially genetically geographically
  globally grammatically historically intellectually internationally legally linguistically locally logically
  mathematically medically mentally morally nationally physically politically professionally psychologically
  scientifically semantically sexually socially spiritually statistically syntactically technically visually

## Links between sentences

# Kim (therefore) has (therefore) left.
adverb[mod=pre-clause|pre-i|pre-v|aside|pre-a]: additionally consequently further hence "in turn" likewise meanwhile
  nevertheless nonetheless otherwise somehow thereby therefore thus
final-adverb ~1: further likewise nevertheless nonetheless otherwise somehow thus

# Kim also left; Kim left also; also in Paris.
adverb[mod=pre-clause|pre-i|pre-v|post-v|aside|pre-a|pre-p]: also

# However, Kim left. Kim, however, left.
linking-adverb: "above all" "all in all" alternatively anyhow "as a result" besides "by contrast" "by the way"
  conversely "even so" "first of all" firstly "for example" "for instance" furthermore however "in addition"
  "in any case" "in conclusion" "in contrast" "in other words" "in short" incidentally lastly moreover namely
  "on the contrary" "on the other hand" "on the whole" overall secondly second~1 "that said" thirdly third~1
  "to be honest"

## Focus and degree

# Kim merely smiled; merely curious; mainly in Paris.
adverb[mod=pre-i|pre-v|pre-a|pre-p|pre-participle]: chiefly largely mainly merely mostly necessarily predominantly
  primarily principally purely strictly
adverb[mod=pre-i|pre-v|pre-a|pre-adv|pre-p|pre-participle|pre-clause]: especially genuinely particularly really
  truly
adverb[mod=pre-i|pre-v|pre-a|pre-adv|pre-p|post-v]: exclusively simply solely
adverb[mod=pre-clause|aside] ~1: mostly really

# Kim almost fell; almost empty; almost never; almost in tears; almost ten.
adverb[mod=pre-i|pre-v|pre-a|pre-adv|pre-p|pre-participle|pre-num]: almost just literally nearly practically
  virtually

# Exactly ten; exactly at noon; it fits exactly.
adverb[mod=pre-num|pre-p|pre-a|pre-v|post-v|pre-participle]: approximately exactly roughly
adverb[mod=pre-num|pre-p|pre-a]: precisely

# Kim (completely) forgot it (completely); completely empty. *Completely Kim forgot it.
adverb[mod=pre-i|pre-v|post-v|pre-a|pre-adv|pre-p|pre-participle]: absolutely altogether completely considerably
  enormously entirely fully immensely infinitely "more or less" noticeably partially partly perfectly slightly
  somewhat substantially sufficiently terribly totally utterly wholly

# Kim quite likes it; quite happy; quite often.
adverb[mod=pre-i|pre-v|pre-a|pre-adv|pre-p|pre-participle]: highly "kind of" kinda "pretty much" quite rather
  "sort of"

# Extremely tall, extremely slowly. *Kim extremely ran.
degree-adverb: "a bit" "a little" awfully comparatively damn~1 dead~2 decidedly distinctly downright exceedingly
  exceptionally excessively extraordinarily extremely fairly horribly hugely impossibly insanely marginally mildly
  moderately overly overwhelmingly pretty real~2 reasonably relatively ridiculously strikingly super unbelievably
  unduly unusually

# Kim was treated fairly, fairly treated.
adverb[mod=pre-v|post-v|pre-participle]: distinctly fairly horribly mildly moderately reasonably unusually
adverb[mod=pre-i|pre-v|post-v|pre-participle]: excessively

# Right into the room; far from home; far better.
adverb[mod=pre-p]: close~1 deep halfway high midway right straight
adverb[mod=pre-p|pre-a|pre-adv]: far way~1

# All but forgotten; by no means certain; none too clear; plain stubborn.
adverb[mod=pre-i|pre-v|pre-a|pre-participle]: "all but" "by no means" "long since"
degree-adverb: "none too" mighty~2 plain~2
adverb[mod=post-v|pre-a]: outright

## Comparison

# Adverbs compare with more and most, unless they have forms of their own. Those of well and far are listed with the
# adjectives.
irregular comparative superlative: badly worse worst, close closer closest, deep deeper deepest,
  early earlier earliest, fast faster fastest, hard harder hardest, high higher highest, late later latest,
  long longer longest, loud louder loudest, low lower lowest, near nearer nearest, quick quicker quickest,
  slow slower slowest, soon sooner soonest, tight tighter tightest, wide wider widest
