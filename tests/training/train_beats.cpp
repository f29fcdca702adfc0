// Scores the beat classifier on subjects that it was not fitted to, and then writes resources/models/beat-classes.json.
// With --each it also lists the individual records.

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/beats/classes/classifier.h"
#include "core/beats/rhythm/beat_classes.h"
#include "core/jobs/parallel.h"
#include "tests/support/beat_scores.h"
#include "tests/support/files.h"
#include "tests/training/network_fit.h"

#include <fmt/format.h>

namespace {

using namespace sphygma;
using beats::Beat;
using beats::BeatNetwork;
using test::AnnotatedRecord;

constexpr std::size_t foldCount = 6;
constexpr std::string_view description =
    "The beat classifier, written by ./run train-beats. It was fitted to 39 records of the MIT-BIH Supraventricular "
    "Arrhythmia Database (Greenwald), the 22 DS1 records of the MIT-BIH Arrhythmia Database (Moody and Mark), and RR "
    "intervals from Autonomic Aging (Schumann and Baer).";

/// A record, and the healthy subjects whose timing is lent to it.
struct Subject {
    AnnotatedRecord record;
    std::vector<Series> healthyIntervalsMs;
    /// Empty for a test record, which no network is fitted to.
    std::optional<test::TrainingSet> training;
    /// The fold of the cross-validation that leaves the record out, if there is one.
    std::optional<std::size_t> fold;
};

std::vector<Subject> loadSubjects(const std::filesystem::path& data)
{
    std::vector<std::filesystem::path> headers = test::listWfdbHeaders(data / "svdb");
    const std::size_t svdbCount = headers.size();
    for (const std::string_view name : split(test::mitdbDs1, " "))
        headers.push_back(data / fmt::format("mitdb/{}.hea", name));
    const std::size_t trainingCount = headers.size();
    for (const std::string_view name : split(test::mitdbDs2, " "))
        headers.push_back(data / fmt::format("mitdb/{}.hea", name));

    const std::vector<Series> healthy = test::loadHealthyIntervalsMs(data);
    std::vector<Subject> subjects(headers.size());
    parallelFor(headers.size(), [&](std::size_t i) {
        Subject& subject = subjects[i];
        subject.record = AnnotatedRecord::load(headers[i]);
        for (std::size_t lent = i; lent < healthy.size(); lent += headers.size())
            subject.healthyIntervalsMs.push_back(healthy[lent]);
        if (i < trainingCount) subject.training = makeTrainingSet(subject.record, subject.healthyIntervalsMs);
        if (i < svdbCount) subject.fold = i % foldCount;
    });
    return subjects;
}

BeatNetwork fitWithoutFold(std::span<const Subject> subjects, std::size_t fold)
{
    std::vector<const test::TrainingSet*> sets;
    for (const Subject& subject : subjects)
        if (subject.training && subject.fold != fold) sets.push_back(&*subject.training);
    return fitBeatNetwork(sets);
}

/// Many papers count atrial and junctional escape beats as class N.
AnnotatedRecord withEscapeBeatsAsNormal(AnnotatedRecord record)
{
    for (const Annotation& annotation : record.detection.recording->annotations)
        if (isInWordList(annotation.text, "e j"))
            std::ranges::lower_bound(record.beats, annotation.at, {}, &beats::BeatLabel::at)->kind =
                beats::BeatKind::Normal;
    return record;
}

/// The scores of one set of records.
struct Scores {
    test::BeatClassScore allLeads;
    test::BeatClassScore escapesAsNormal;
    test::BeatClassScore oneLead;
    test::BeatClassScore baseline;
    double retimedBeats = 0;
    double retimedEctopic = 0;

    void add(const Subject& subject, const BeatNetwork& network)
    {
        const AnnotatedRecord& record = subject.record;
        const std::vector<const Channel*> leads = record.detection.ecgLeads();
        beats::BeatAnalysis analysis = analyse(record.detection);
        for (const auto& [score, count] : {std::pair(&oneLead, 1UZ), {&allLeads, leads.size()}}) {
            assignBeatClasses(analysis.beats,
                              classifyByNetwork(std::span(leads).first(count), analysis.beats, network).evidence,
                              analysis.ecgFlaws, {});
            score->add(record, analysis.beats);
        }

        escapesAsNormal.add(withEscapeBeatsAsNormal(record), analysis.beats);

        std::vector<beats::BeatTemplate> templates;
        templates.reserve(analysis.beats.size());
        for (const Beat& beat : analysis.beats)
            templates.push_back(beats::extractQrsTemplate(*leads.front(), beat.r));
        const auto kinds = classifyBeats(templates, test::collectRPeakTimes(analysis));
        for (std::size_t i = 0; i < kinds.size(); ++i)
            analysis.beats[i].kind = kinds[i];
        baseline.add(record, analysis.beats);

        for (const Series& intervals : subject.healthyIntervalsMs)
            for (const beats::BeatEvidence& beat :
                 classifyByNetwork(leads, retimeSinusBeats(record, intervals), network).evidence) {
                ++retimedBeats;
                retimedEctopic += isEctopic(beat.kind) ? 1 : 0;
            }
    }

    void print(std::string_view title) const
    {
        fmt::print("{}\n  All leads  {}\n  e, j as N  {}\n  One lead   {}\n  Baseline   {}\n  Sinus beats with a "
                   "healthy subject's timing: {:.2f} % called ectopic\n",
                   title, allLeads.format(), escapesAsNormal.format(), oneLead.format(), baseline.format(),
                   100 * retimedEctopic / retimedBeats);
    }
};

Result<void> train(bool listsEach)
{
    const auto data = test::dataFolder();
    if (!data) return fail(ErrorKind::File, Message::verbatim(test::missingDataMessage));
    const std::vector<Subject> subjects = loadSubjects(*data);
    // The last network leaves no fold out, and is the one that is shipped.
    std::vector<BeatNetwork> networks(foldCount + 1);
    parallelFor(networks.size(), [&](std::size_t fold) { networks[fold] = fitWithoutFold(subjects, fold); });

    Scores crossValidated;
    Scores heldOut;
    for (const Subject& subject : subjects) {
        if (subject.training && !subject.fold) continue;
        const BeatNetwork& network = networks[subject.fold.value_or(foldCount)];
        (subject.fold ? crossValidated : heldOut).add(subject, network);
        if (!listsEach) continue;
        Scores own;
        own.add(subject, network);
        fmt::print("{}  {}\n", subject.record.name, own.allLeads.format());
    }
    crossValidated.print("svdb, each record by a network that was not fitted to it");
    heldOut.print("mitdb DS2, by the shipped network");
    return writeFile(test::sourceFolder() / "resources/models/beat-classes.json",
                     test::formatBeatNetwork(networks.back(), description));
}

} // namespace

int main(int argc, char** argv)
{
    Result<void> trained;
    runWithJobPool(
        [&] { trained = catchAsError([=] { return train(argc > 1 && std::string_view(argv[1]) == "--each"); }); });
    if (!trained) std::puts(trained.error().message.english().c_str());
    return trained ? 0 : 1;
}
