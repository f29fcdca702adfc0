#include "app/workflows/baroreflex/study_import.h"

namespace sphygma::workflows {

Result<records::NewStudy> prepareStudy(records::Study study, baroreflex::Source source,
                                       const baroreflex::Options& options)
{
    auto assessment = guarded([&] { return assess(source, options); });
    if (!assessment) return std::unexpected(assessment.error());
    return records::NewStudy{std::move(study), std::move(source),
                             std::make_shared<const baroreflex::Assessment>(std::move(*assessment))};
}

Result<records::StudyKey> importStudy(records::Records& records, const StudyImport& request)
{
    if (records::liesInFuture(request.study.at, records.now()))
        return fail(ErrorKind::Invalid, Message::tr("That time lies in the future."));
    auto source = baroreflex::readSource(request.file, request.channels, request.rate);
    if (!source) return std::unexpected(source.error());
    const auto fresh = prepareStudy(request.study, std::move(*source), request.options);
    if (!fresh) return failIn(request.file, fresh.error());
    return addStudy(records, *fresh);
}

} // namespace sphygma::workflows
