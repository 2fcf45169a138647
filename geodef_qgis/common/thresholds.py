"""Every threshold that decides a result: first the reason for it, and then its name, its value and its unit.

A level is the accepted chance of a false alarm. Ω, w² and scores are sums of squares in units of the variance.
Options that a user can set have their defaults in `Settings`, `ReadOptions` and the public functions. Numerical
tolerances, grids of trial values, and bounds on work whose effect a result reports stay where they are used.
"""

import math

# --- One epoch: outliers and sigmas ---

# Detectable errors and movements are those that are found this often, as in Baarda's reliability theory.
OUTLIER_POWER = 0.80  # probability

# Baarda's customary level, from which a row is listed as suspect.
OUTLIER_LEVEL = 0.001  # level of one row

# The customary level of the two-sided tests of a variance factor.
MODEL_TEST_LEVEL = 0.05  # level

# From here on the residuals' own scatter is the yardstick, and not the stated sigmas.
HOPEFUL_SIGMAS_LEVEL = 0.1  # level, two-sided

# With fewer, a group's scatter is too vague, and that of the whole epoch is used.
GROUP_OWN_REDUNDANCY = 15  # degrees of freedom

# So low that a clean series of hundreds of epochs seldom has such a doubt.
GROSS_ERROR_LEVEL = 1e-4  # level of a whole epoch

# No instrument is misjudged by so much, but mm and m are confused.
WRONG_UNIT_RATIO = 100.0  # residuals over sigmas, or its inverse

# Residuals of five times their sigmas may be smeared by a wild row, so a robust fit looks.
SUSPICIOUS_FACTOR = 25.0  # variance factor

# Residuals of a hundred times their sigmas suggest a false minimum or a wrong unit.
ABSURD_FACTOR = 1e4  # variance factor

# Cauchy's weights of this width leave sound rows nearly their full weight.
ROBUST_WIDTH = 3.0  # times the scatter

# Smaller errors do not upset least squares, and are left to data snooping.
WILD_ROW = 12.0  # times the scatter

# More are no single slips, but a wrong unit or a wrong model.
MOST_WILD_ROWS = 0.2  # share of the rows

# Another row that explains the residuals to within this is as likely to be the wrong one, at odds of 1 to 20.
RIVAL_ROW_GAP = 6.0  # in w²

# With less, the two rows leave different patterns in the residuals.
RIVAL_ROW_CORRELATION = 0.5  # squared correlation of two w

# A sound survey seldom has a loop that fails.
LOOPS_LEVEL = 0.01  # level of all loops

# No loop is held to less than the customary three sigmas.
ONE_LOOP_LEVEL = 0.0027  # level

# An estimated error of the instrument is called significant only on good evidence, since many are tested.
SHARED_ERROR_LEVEL = 0.01  # level

# An error that the network tells no better than this is left out, since it would only weaken the coordinates.
USELESS_SIGMAS = {"scale": 2e-4, "constant": 0.1, "refraction": 20.0}  # 1, m, 1


# --- One epoch: geometry and coordinates ---

# Approximate coordinates from a map or a handheld receiver may be this far off.
ROUGH_COORDINATES = 0.2  # m

# A clear majority must agree before any given coordinates are set aside.
SOUND_COORDINATES_SHARE = 0.6  # share of the points

# Coordinates that miss by more would turn the free datum.
WRONG_COORDINATES = 5.0  # times the misfit of that majority

# Approximate coordinates are seldom worse, so a larger ratio can show a unit.
SAME_LENGTH_RATIO = 0.01  # share of a sight

# Another angle unit or the mirror image must fit this much better before a file is refused.
OTHER_READING_FITS = 10.0  # ratio of misfits

# A smaller misfit to the point table is that of its rounding.
TABLE_MISFIT_NOTICED = 0.02  # m, on average

# Even coordinates from a sketch are better.
GROSS_TABLE_MISFIT = 0.1  # share of a sight

# A verdict on the rest of such a network would mislead.
MANY_LOST_POINTS = 0.2  # share of the points

# Wide enough to say nothing, and narrow enough to leave the computation ten digits.
LOOSE_MOTION = 1000.0  # times an observation's sigma

# A displacement that is this vague in some direction rests on such a motion.
UNSEEN_DIRECTION = 0.03  # share of its sigma

# Lengths that all lie within 3° of a line or plane say nothing across it.
FLAT_LENGTHS = 0.05  # sine of that angle

# Below, the angle is no smooth function of the coordinates.
PLUMB_SINE = 2e-3  # sine of a zenith angle

# From here on, a measured direction makes a steep sight an ordinary one.
PLUMB_SIGMAS = 30  # sigmas off the vertical

# Flatter sights cannot show a tilted trunnion axis.
TRUNNION_SHOWS = 0.02  # cotangent of a zenith angle


# --- Causes other than movement ---

# A sound epoch loses a row once in 200 times.
BLUNDER_LEVEL = 0.005  # level of a whole epoch

# One epoch alone is corrected only on strong evidence. Weaker evidence counts where the epochs meet.
OWN_INSTRUMENT_ERROR_LEVEL = 0.001  # level

# A prism or a set-up must explain this much more than one row does: odds of 20 to 1.
WIDER_CAUSE_PRICE = 6.0  # in w², for each unknown

# Smaller errors of set-ups are centring, which is estimated over all of them.
GROSS_SETUP = 100.0  # in w²

# A height that is booked wrongly explains its rows, unless they clearly contradict it.
BOOKED_HEIGHT_FITS_LEVEL = 0.01  # level

# Tilts free the vertical of the whole comparison, so they must explain most of a gross misfit.
TILTS_EXPLAIN = 4.0  # ratio of the variance factors without them and with them

# A row that was left out is tried again if it misses a mended epoch by so much less.
ROW_FITS_AGAIN = 0.5  # share of its error

# Rows that touch each other's test by less can be left out in one step.
UNRELATED_ROWS = 0.1  # in w

# Allowing for too much scatter costs a little power, and too little gives false alarms. So weak evidence will do.
PRECISION_ALLOWED_FOR = 0.05  # level

# Hopeful sigmas and centring are named as causes only on strong evidence.
PRECISION_NAMED = 0.005  # level

# Groups share one variance factor unless Bartlett's test clearly parts them, since a shared one is surer.
GROUPS_DIFFER_LEVEL = 0.01  # level

# So much is seldom a hopeful sigma, and may hide a fault or a movement.
FAR_TOO_HOPEFUL = 5.0  # scatter over sigmas

# The sigmas with which field work differs between two epochs. Weather that was not entered gives 10 to 20 ppm.
# An index error is a slip, and not allowed for until it shows.
USUAL_ERRORS = {"scale": 15e-6, "constant": 1.4e-3, "refraction": 0.4, "vertical_index": 0.0}  # 1, m, 1, rad

# What is left once the user states that the weather was corrected, the prisms were the same, or the air was steady.
STATED_ERRORS = {"scale": 2e-6, "constant": 3e-4, "refraction": 0.1}  # 1, m, 1

# A base's antenna, or its tie to the frame, is seldom much better than the points of its list.
USUAL_LIST_SHIFT = 2.0  # times a point's sigma

# The sigmas of an error that has shown itself. They are wide enough to leave its size to the data.
LARGE_ERRORS = {"scale": 2e-4, "constant": 0.1, "refraction": 1.5, "vertical_index": 3e-4, "shift": 10.0}  # as above, m

# Weather that was not entered, another prism, a grazing sight, a knock and a new base give no more.
PLAUSIBLE_ERRORS = {"scale": 5e-5, "constant": 0.04, "refraction": 2.0, "vertical_index": 1.5e-4, "shift": 0.05}

# With six components, a sound pair of epochs has one named in under 2 %.
INSTRUMENT_ERROR_LEVEL = 0.0025  # level of each component

# Two faces or a calibration mostly remove an index error, so it must be a hundred times clearer than the others.
SURCHARGES = {"vertical_index": 9.0}  # in the score

# Odds of about 100 to 1.
DECISIVE = 9.0  # in the score
DECISIVE_ODDS = math.exp(-DECISIVE / 2)  # ratio of two chances

# Odds below 7 to 1 decide nothing, so both readings are given.
ALIKE = 4.0  # in the score

# The stated sigmas are taken to be as likely as all the ways of scattering more.
STATED_SIGMAS_PRIOR = 0.5  # probability

# From a pillar that is centred anew to a nail in asphalt. More is movement.
WANDERING_MARKS = (2.5e-4, 4e-3)  # m, least and most between two epochs

# Beyond, marks that wander twice as far are a quarter as common. Else a few benchmarks could vouch for little.
COMMON_WANDER = 1e-3  # m

# The sigmas of GNSS software are commonly 3 to 5 times too small.
HOPEFUL_SIGMAS = (1.4, 10.0)  # times the stated sigmas, least and most

# Sights that graze sunlit ground reach the upper end.
SIGHT_REFRACTION = (0.1, 1.5)  # sigma of a sight's coefficient in one epoch, least and most

# Short sights cannot tell it, so it is allowed for only at odds of 4 to 1.
SIGHT_REFRACTION_DOUBTED = 0.2  # probability that there is none

# What it costs to call a point moved in place of scattered: odds of 20 to 1 against it...
MOVED_POINT_PRICE = 6.0  # in the score

# ...and it may have moved by anything up to 20 sigmas on each axis.
MOVED_AXIS_PRICE = 6.0  # in the score

# The averaged test and the F test that stands for it agree at the usual α, whichever the user chooses.
SCATTER_MATCHED_AT = 0.10  # level of all points

# With fewer, the prior alone would choose a scatter.
FEWEST_FOR_SCATTER = 3  # degrees of freedom

# A target is named only if it stays this clear with any one reference point left out.
WITHOUT_A_REFERENCE_LEVEL = 0.01  # level of one target

# Targets that join the base in error hide their own movement, so weak evidence keeps them out.
COMMON_MOVEMENT_LEVEL = 0.02  # level

# The seasons seldom change an error by more, so targets that show such a change may have moved.
UNUSUAL_CHANGE = 2.0  # times the usual difference of two epochs

# A cause is given as the other reading unless it clearly fails to explain the points.
CAUSE_FITS_LEVEL = 0.01  # level

# A point that a possible error hides is a doubt only if it is no borderline case.
HIDDEN_CLEARLY = 30  # times below a point's level


# --- Bringing epochs together ---

# Points that agree so well serve for the exact alignment. The linear model bridges the rest.
ROUGH_FIT = 0.02  # m

# The same for a coarse survey.
ROUGH_FIT_SIGMAS = 6.0  # sigmas

# The mirror image must fit this much better before an epoch is refused.
MIRROR_FITS = 20.0  # ratio of misfits

# An epoch that is shifted further is adjusted again, since its reductions depend on its place.
FAR_ON_THE_EARTH = 0.1  # m

# A station that is never sighted and stands so far from its first place was set up freely.
ANOTHER_SETUP = 0.1  # m

# Less is the rounding of an operation between two frames.
NO_FRAME_DRIFT = 2e-5  # m a year

# Less is lost in the noise of any GNSS position.
SMALL_FRAME_DRIFT = 5e-4  # m

# Heights that agree better say nothing of their units.
HEIGHTS_APART = 0.1  # m

# Feet must fit this much better than metres, which no settlement does by chance.
OTHER_HEIGHT_UNIT_FITS = 50.0  # ratio of misfits

# Epochs that agree in every digit are copies unless chance does that more often.
COPY_LEVEL = 1e-3  # probability

# Beside turning points, a numbered point that changes by more may be one too.
TURNING_POINT_NOTICEABLE = 0.003  # m

# A benchmark seldom changes by more between two epochs.
TURNING_POINT_FAR = 0.02  # m

# A staff on the ground scatters by decimetres, up and down. Settlement goes one way.
TURNING_POINTS_SCATTER = 0.1  # m

# A few points that all change one way need more, since they may have settled.
TURNING_POINT_ELSEWHERE = 0.25  # m

# So many that all went one way are a settlement.
TURNING_POINTS_ONE_WAY = 5  # points


# --- Methods and their levels ---

# Even the most precise point keeps this much of α.
LEAST_SHARE_OF_ALPHA = 0.1  # of a usual point's share

# Huber's customary constant.
HUBER_LIMIT = 1.5  # sigmas

# As in Nowel (2019).
MSPLIT_LOCAL_LEVEL = 0.001  # level of one point

# A stable point that fails here is worth watching.
BORDERLINE_LEVEL = 0.01  # level of one point


# --- Checks of a comparison ---

# A sound base fails the test at α often. This failure is beyond chance.
BASE_REJECTED_LEVEL = 0.001  # level

# Another group counts as congruent unless it clearly is not.
RIVAL_GROUP_LEVEL = 0.01  # level

# A likelihood ratio below e decides nothing.
CLOSE_RUNNER_UP = 2.0  # in Ω

# A clean survey should seldom carry a doubt.
DOUBT_LEVEL = 0.01  # level of one check, over all epochs and points

# Two tests share about 1 %.
MOVED_TOGETHER_LEVEL = 0.004  # level

# A quadratic field has six unknowns on each axis, and needs some points to spare.
FEWEST_IN_BENDING_BODY = 8  # points

# A bending body is a rival reading up to odds of 1 to 20.
BENDING_MARGIN = 6.0  # in Ω

# Its residual then shows less than a twentieth of an error.
UNCHECKED_REDUNDANCY = 0.05  # redundancy of a row

# Baarda's λ₀, for a level of 0.1 % and a power of 80 %.
ERROR_SHOWS = 17.0  # noncentrality

# So much means that observations were lost.
FAR_WEAKER = 4.0  # ratio of a point's sigmas in two epochs

# A reference point that is so much weaker in one direction is unchecked there.
BLIND_DIRECTION = 20.0  # times the usual sigma

# A name that moves so far may have been used again...
ANOTHER_POINT = 0.2  # m

# ...unless the whole site moves on that scale.
ANOTHER_POINT_RATIO = 50  # times the usual displacement

# Two points that lie closer cannot be told apart by their places.
SWAP_SIGMAS = 20.0  # sigmas

# A real movement seldom ends so near another point's place.
SWAP_NEARNESS = 0.1  # share of the displacement

# A typing error leaves the point's other coordinates as they were.
OTHER_COORDINATES_LEVEL = 0.01  # level

# A smaller movement often lies along an axis by chance.
TYPING_ERROR_SIGMAS = 10.0  # sigmas

# More that went the same way have moved.
MOST_TYPING_ERRORS_ALIKE = 2  # points

# A movement then seldom has the size of a slip by chance.
SHARP_DIGIT = 30.0  # sigmas in the digit's place


# --- Series: what was measured ---

# The history tries many kinds of motion. The two plain tests share the rest.
HISTORY_SHARE = 0.7  # of a point's level

# The search for the base is a second test of the same points, so it gets little.
BASE_SHARE = 0.25  # of the history's level

# Under widened sigmas, a first base must hold a clear majority.
FIRST_BASE_SHARE = 0.6  # of the reference points

# The value of a point that is known to move needs no more to count against a limit.
NOT_ZERO_LEVEL = 0.05  # level

# More would assume that the ground keeps its speed.
READINGS_BESIDE_A_JUMP = 4  # readings on each side

# Fewer of them are taken if they fit their lines worse than this.
JUMP_FIT_LEVEL = 0.001  # level

# As for the sigmas of an epoch, weak evidence is enough to allow for more scatter.
MORE_SCATTER_LEVEL = 0.05  # level

# Up to this, the surer estimate from all points is believed.
NOISE_AGREES = 2.0  # times the stable points' variance

# So many can speak for the noise where no reference point does.
POINTS_THAT_TELL_NOISE = 5  # points

# As much as a correlation of 0.7 hides.
SLOW_NOISE = 4.5  # times the variance from one epoch to the next

# A mark that jumps about by more than three sigmas does move.
MOST_OWN_JITTER = 9.0  # times the survey's variance

# In fewer, one step would count as jitter.
FEWEST_FOR_JITTER = 8  # epochs

# What a correlation of 0.5 from reading to reading does to a slope.
CORRELATED_SLOPE = 3.0  # ratio of variances


# --- Series: the speed now ---

# Steady and rough ground are taken as equally likely.
STEADY_PRIOR = 0.5  # probability

# Ground may turn from steady to rough, so no filter is ever ruled out.
CHANGE_OF_WAYS = 0.002  # probability at each reading

# However well a formula has held, it may stop.
FORMULA_ENDS = 0.001  # probability at each reading

# A dated part was chosen after the fact, and pays this beside the choice of its date.
HINDSIGHT_PRICE = 4.0  # logarithm of odds

# A formula that predicts just as well as the filters is the sharper one.
FORMULA_PRIOR = 3.0  # odds

# A bad prediction is half forgiven after ten readings.
FORMULA_FAULT_REMEMBERED = 0.93  # share kept at each reading

# One bad reading must not settle the contest for good.
MOST_LEAD_OF_A_READING = 15.0  # logarithm of odds

# A formula may sharpen their speed, but not contradict it.
FORMULA_AGREES = 3.0  # sigmas of the filters

# A formula that is vaguer knows too little.
FORMULA_BLURS = 2.0  # times their sigma

# A point's own noise must predict clearly better before it replaces the survey's.
OWN_NOISE_PRICE = 5.0  # logarithm of odds

# Below, a noise of its own is not tried.
OWN_NOISE_FROM = 1.5  # times the stated variance

# More has swallowed the movement.
HISTORY_NOISE_BELIEVED = 2.0  # times the variance of any other noise

# Fewer cannot show a point's own noise.
FEWEST_BENDS = 5  # second differences

# Noise bends a line to and fro, with 0.5 or more. Rough ground does not.
TO_AND_FRO = 0.25  # negative correlation of bends

# Slow noise could explain a drift away, so it must have come and gone often.
SLOW_NOISE_RETURNS = 25  # fading times in the record

# Smooth noise must have taken the readings back by so much.
NOISE_GOES_BACK = 3.0  # sigmas of the noise

# A swing that never takes the point back is part of its speed.
SWING_GOES_BACK = 0.25  # share of a yearly swing's range


# --- Series: acceleration and forecasts ---

# Rough ground gives one or two by chance.
RISES_FOR_A_DATE = 3  # rises in a row

# Three such rises in a row are rare by chance.
CLEAR_RISE = 2.0  # sigmas

# It takes more to end an acceleration than to find one.
CLEAR_FALL = 3.0  # sigmas

# Three rises in the past count only while the speed still seems to rise.
STILL_RISING_LEVEL = 0.1  # level

# Only such a step has a speed that tells the roughness of the ground.
CLEAR_STEP = 5.0  # sigmas

# No ground keeps its speed better.
LEAST_ROUGHNESS = 0.04  # share of the speed

# More would hide a speed that doubles with each reading.
MOST_ROUGHNESS = 0.4  # share of the speed

# A slower component only adds its noise.
MINOR_COMPONENT = 0.3  # share of the fastest

# Most slides come near it, so the date leans on it...
STRAIGHT_FOR_THE_DATE = 0.9  # prior of Voight's α = 2

# ...and its interval does not.
STRAIGHT_FOR_THE_INTERVAL = 0.25  # the same

# Older readings tell of the time before the slide set off.
FAILURE_FITTED_TO = 20  # intervals

# If the law fails this test, it is fitted to fewer readings.
FAILURE_FITS_LEVEL = 0.02  # level

# A speed that grows evenly must fit better by odds of 20 to 1 to rule out an end.
EVEN_RISE_FITS = 6.0  # in χ²

# Beyond, the speeds follow no such law.
FAILURE_MOST_SCATTER = 4.0  # times the expected variance

# A date near this edge is no forecast.
FAILURE_FARTHEST = 20.0  # times the span of the fitted readings

# For so long a date is kept only because the speed goes on rising.
FAILURE_DATE_HELD = 30  # readings

# A wider interval of dates would seldom have an end.
FORECAST_CONFIDENCE = 0.9  # probability

# A record says nothing of a later time.
FORECAST_HORIZON = 5  # times the span of the series

# Fewer cannot show whether a speed holds.
FEWEST_FOR_A_FORECAST = 4  # epochs


# --- Series: history and noise ---

# With ten kinds, chance adds a part to about one history in twenty.
PART_LEVEL = 0.005  # level for each kind of part

# A curve or a late start can mimic a steady trend at no more unknowns.
NOT_STEADY_PRICE = 5.0  # in Ω

# Ground that needs more follows no formula.
MOST_SCANS = 40  # scans of all candidates

# A long series has room for more events.
MOST_SCANS_IF_LONG = 240  # the same

# A history that passes its test needs no part that does not pay at once.
HISTORY_FITS_LEVEL = 0.05  # level

# A fit that is so poor is beyond chance.
POOR_FIT_LEVEL = 0.001  # level

# More are the point's own scatter.
MOST_BAD_READINGS = 0.125  # share of the epochs

# A shorter record cannot tell a swing from a trend.
SWING_SPANNED = 0.95  # share of its period

# Epochs at one time of the year have next to none.
SWING_PHASES = 0.15  # variance of its sine and cosine

# With fewer, a season and its harmonic would take all that there is to estimate from.
FEWEST_FOR_A_SEASON = 12  # epochs

# A given influence that the plain regression finds is never dropped.
INFLUENCE_LEVEL = 0.01  # level

# Fewer cannot tell the scatter.
INFLUENCE_SPARE_READINGS = 4  # readings beyond the unknowns

# A declared event needs no search, so one test says whether it moved the point.
KNOWN_EVENT_LEVEL = 0.01  # level

# In fewer, noise cannot be told from motion.
FEWEST_FOR_NOISE = 5  # epochs

# About the 1 % level for an estimate that cannot be negative.
CORRELATION_PRICE = 5.0  # twice the logarithm of a likelihood ratio

# Only a longer series can show noise on several scales of time.
FLICKER_FROM = 200  # epochs

# A point that scatters more does not get to tell the noise of the others.
LOUD_SERIES = 4.0  # times the usual variance

# Few sound points of a large site get a noise of their own by chance.
OWN_SCATTER_LEVEL = 0.002  # level of one point

# Fewer cannot tell one point's scatter from its motion.
FEWEST_FOR_OWN_SCATTER = 20  # epochs

# A series whose covariances hold more keeps them in a lean form. In full, this many take about 1 GB at the peak.
MOST_KEPT_IN_FULL = 25e6  # numbers

# A lean series searches its base among no fewer. More would hardly make the datum firmer.
FEWEST_CANDIDATES = 40  # reference points

# From both sizes on, the points of a series are screened together first. One by one, they would take many seconds.
MANY_POINTS, MANY_READINGS = 200, 50_000

# A point is quiet if no kind of part shows at this level, which is far more lenient than any that names a point.
QUIET_LEVEL = 0.001  # level for each kind of part

# The searches of all points that move share these, so that thousands of rough ones end in minutes.
SCANS_OF_A_SERIES = 20_000  # scans of all candidates

# A point with three times their scatter moves, though no simple history fits.
IRREGULAR_IF_LONG = 9.0  # times the others' variance

# In a short series, the scatter may well be the start of a movement.
IRREGULAR_IF_SHORT = 4.0  # the same


# --- Structure ---

# The customary confidence of an interval.
STRUCTURE_CONFIDENCE = 0.95  # probability

# Approximate coordinates give no direction to a shorter line.
SHORTEST_PAIR = 0.01  # m

# A point just beyond an end was meant to be on it.
PROFILE_OVERHANG = 0.02  # share of the axis' length

# A sharper bend of an axis is meant as one, and not as part of a curve.
PROFILE_CORNER = 40.0  # degrees

# A plane and a covariance have six unknowns.
FEWEST_FOR_A_SURFACE = 6  # points

# Further out, a surface is a guess.
SURFACE_REACH = 1.5  # times the usual distance to the second neighbour

# A smooth surface seldom has a point named.
OFF_THE_SURFACE_LEVEL = 0.01  # level of all points


# --- Readers ---

# Two visits to one mark agree so well in any levelling.
LEVELLING_AGREES = 0.005  # m

# They may differ by this much and still be one mark, with a misread staff.
LEVELLING_WITH_A_BLUNDER = 0.02  # m

# A number that returns so much higher or lower is another point.
LEVELLING_ANOTHER_MARK = 0.1  # m

# A round has most of them in common with the next.
ROUND_OVERLAP = 0.6  # share of its points or sights

# A pause that is so much longer than the others parts two rounds.
CLEAR_PAUSE = 2.5  # times

# Among several files, one is split only if its rounds lie so far apart. Closer ones are the sets of one survey.
SURVEYS_APART = 1.0  # hours

# Beyond, two readings of one sight are not averaged.
READINGS_DISAGREE = 6.0  # sigmas of their difference

# Two occupations of one mark that differ by more hold a slip, such as a wrong antenna height.
OCCUPATIONS_DISAGREE_LEVEL = 1e-4  # level of all points of a list

# Rows of one point that lie further apart in time are two surveys.
OCCUPATIONS_WITHIN = 7  # days

# If a network does not fit its CRS, a point that lies so far out is to blame.
STRAY_POINT = 100.0  # times the others' usual distance from the middle

# So many exact repeats are a table that was pasted twice.
MANY_DOUBLED_ROWS = 0.2  # share of the rows

# Fewer gaps are accidents, and do not mean "as above".
USUALLY_EMPTY = 0.3  # share of a column

# No survey could hold a point to a smaller limit in millimetres.
LIMIT_MAY_BE_METRES = 0.2  # in a column without a unit

# A site's second file of one date replaces the first if it repeats more of its sights than this.
REPLACING_SHARE = 0.5  # share of the first file's sights

# Two files of one day whose times differ by more, and which repeat each other, are two rounds.
SAME_ROUND = 5.0  # minutes

# A site's next campaign is overdue after so long.
OVERDUE_AFTER = 1.5  # intervals

# An earlier value of a site has changed if it differs by more than its sigma, and by more than this.
LEAST_REVISION = 0.0005  # metres

# What was news in one of these last campaigns is not news again, even if it was gone in between.
NEWS_MEMORY = 3  # campaigns

# The owner's words name a part of a movement, or the quarter of the compass that it lies in, if it is so sure.
WORDS_LEVEL = 0.05  # level

# Points share a sentence if each lies within its noise of their mean, or within this share of it.
ALIKE_SHARE, ALIKE_SIGMAS = 0.15, 2.0

# A section is drawn if so many points have another that stands more above or below them than beside them.
STACKED_SHARE = 0.3  # share of the points

# The points of a track or a wall lie so near its line. The nearest rail of the next track lies further off.
BESIDE_A_LINE = 2.0  # metres

# Points that lie within less across a track are on one rail.
NARROWEST_TRACK = 0.5  # metres

# An instrument's own place of a target agrees so well with its readings, rounding and the two faces included.
OWN_COORDINATES_AGREE = 0.005  # m

# A map grid changes lengths by up to so much.
OWN_COORDINATES_SCALE = 1e-3  # share of the sight's length

# A level's own height of a mark agrees so well with its readings.
OWN_HEIGHTS_AGREE = 0.002  # m

# Stations whose positions refer to days further apart have drifted by a millimetre between them.
SAME_REFERENCE_EPOCH = 7.0  # days

# A geoid is kept for so far around the known points, since others may be placed later.
GEOID_MARGIN = 2000.0  # m

# Each parameter of a body's motion must take so much from Ω. That is about what a shift of 30 sigmas costs by Bayes.
BODY_PARAMETER_PRICE = 8.0  # of Ω

# A turn or a strain must leave so many coordinates to check it, or some points that went their own ways would fit one
# by chance. Scattered points can be picked in far more ways than neighbours.
SPARE_AMONG_NEIGHBOURS, SPARE_IF_SCATTERED = 3, 7  # coordinates

# Another division into bodies that costs no more than this above the best is at least a twentieth as likely.
BODY_RIVAL_MARGIN = 6.0  # of Ω

# Where the user does not say, a set-up on a new station takes as long as so many sights.
SETUP_COST = 3.0  # sights

# A point that cannot reach the required size is brought so near to the best that it can have.
NEAR_THE_BEST = 1.1  # times that size

# A sight can be spared only if each other observation keeps so much of its redundancy, or all that it had.
STILL_CHECKED = 0.1  # redundancy

# A telescope does not focus on less, and two points so near are often one mark under two ids.
SHORTEST_SIGHT = 2.0  # m
