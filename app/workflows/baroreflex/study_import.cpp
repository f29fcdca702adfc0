#include "app/workflows/baroreflex/study_import.h"

namespace sphygma::workflows {

Result<records::NewStudy> prepareStudy(records::BaroreflexStudy study, baroreflex::BaroreflexInput source,
                                       const baroreflex::BaroreflexOptions& options)
{
    auto assessment = catchAsError([&] { return assess(source, options); });
    if (!assessment) return std::unexpected(assessment.error());
    return records::NewStudy{std::move(study), std::move(source),
                             std::make_shared<const baroreflex::BaroreflexAssessment>(std::move(*assessment))};
}

Result<records::StudyKey> importStudy(records::Records& records, const StudyImport& request)
{
    if (records::isInFuture(request.study.at, records.now()))
        return fail(ErrorKind::Invalid, Message::tr("That time is in the future."));
    auto source = baroreflex::readInput(request.file, request.channels, request.rate);
    if (!source) return std::unexpected(source.error());
    const auto fresh = prepareStudy(request.study, std::move(*source), request.options);
    if (!fresh) return failInFile(request.file, fresh.error());
    return addStudy(records, *fresh);
}

} // namespace sphygma::workflows
