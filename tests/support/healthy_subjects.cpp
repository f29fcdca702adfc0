#include "tests/support/healthy_subjects.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/formats/text/cells.h"

namespace sphygma::test {

std::vector<HealthySubject> loadHealthySubjects(const std::filesystem::path& data)
{
    const std::string text = readFile(data / "healthy/rr.csv").value();
    std::vector<HealthySubject> subjects;
    for (const std::string_view line : split(text, "\r\n")) {
        HealthySubject subject;
        for (const std::string_view word : split(line.substr(line.rfind(',') + 1), " "))
            if (const auto interval = formats::parseNumber(word)) subject.intervalsMs.push_back(*interval);
        if (subject.intervalsMs.empty()) continue;
        const auto cells = split(line, ",");
        if (const auto age = formats::parseNumber(cells.at(1))) subject.demographics.age = static_cast<int>(*age);
        if (line.contains(",f,")) subject.demographics.sex = clinical::Sex::Female;
        if (line.contains(",m,")) subject.demographics.sex = clinical::Sex::Male;
        subjects.push_back(std::move(subject));
    }
    return subjects;
}

} // namespace sphygma::test
