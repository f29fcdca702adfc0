#include "tests/ui/desktop/table_helpers.h"
#include "ui/desktop/widgets/item_table.h"
#include "ui/presentation/text/formatter.h"
#include "ui/presentation/text/language.h"

#include <QAbstractItemModelTester>
#include <QAbstractProxyModel>
#include <QScrollBar>

#include <gmock/gmock.h>

namespace sphygma::test {
namespace {

using testing::ElementsAre;

struct Person {
    qint64 key = 0;
    QString name;
    std::optional<double> weight = std::nullopt;
    QDate born = QDate();
};

/// A visible table whose model and proxy are both watched by Qt's model tester.
struct PeopleTable : ui::ItemTable<Person> {
    PeopleTable()
        : ItemTable("people", "People", &Person::key,
                    {{"Name"}, {"Weight", 80, &Person::weight}, {"Born", 120, &Person::born}})
    {
        for (QAbstractItemModel* each : {model(), qobject_cast<QAbstractProxyModel*>(model())->sourceModel()})
            new QAbstractItemModelTester(each, QAbstractItemModelTester::FailureReportingMode::Fatal, this);
        resize(500, 300);
        show();
    }

    void setPeople(std::vector<Person> people)
    {
        setItems(std::move(people), [this](const Person& person) -> std::vector<ui::TableCell> {
            ++rowsFormatted;
            return {{person.name},
                    {person.weight ? ui::Formatter::number(*person.weight, 1) : QString()},
                    {ui::Formatter::formatDate(person.born)}};
        });
    }

    std::string topName() const { return indexAt({1, 1}).data().toString().toStdString(); }

    int rowsFormatted = 0;
};

std::vector<Person> fourPeople()
{
    return {{1, "Zoe", 9.5, {1999, 12, 2}},
            {2, "Émile", 100, {2001, 4, 1}},
            {3, "bed 10", {}, {1999, 2, 10}},
            {4, "Bed 9", -20, {1950, 8, 30}}};
}

std::vector<Person> numberedPeople(int first, int last)
{
    std::vector<Person> people;
    for (int i = first; i <= last; ++i)
        people.push_back({i, QString::number(i), i});
    return people;
}

TEST(ItemTable, SortsByValueInEachLanguage)
{
    for (const ui::Language language : enumValues<ui::Language>()) {
        const ui::ScopedLocale locale(language);
        PeopleTable table;
        table.setPeople(fourPeople());
        clickHeader(table, 0);
        EXPECT_THAT(columnTexts(table, 0), ElementsAre("Bed 9", "bed 10", "Émile", "Zoe"));
        clickHeader(table, 1);
        EXPECT_THAT(columnTexts(table, 0), ElementsAre("Bed 9", "Zoe", "Émile", "bed 10"));
        clickHeader(table, 2);
        EXPECT_THAT(columnTexts(table, 0), ElementsAre("Bed 9", "bed 10", "Zoe", "Émile"));
    }
}

TEST(ItemTable, CyclesSortOrderWithEmptyCellsLast)
{
    PeopleTable table;
    table.setPeople(fourPeople());
    const auto original = ElementsAre("Zoe", "Émile", "bed 10", "Bed 9");
    EXPECT_THAT(columnTexts(table, 0), original);
    clickHeader(table, 1);
    clickHeader(table, 1);
    EXPECT_THAT(columnTexts(table, 0), ElementsAre("Émile", "Zoe", "Bed 9", "bed 10"));
    clickHeader(table, 1);
    EXPECT_THAT(columnTexts(table, 0), original);
}

TEST(ItemTable, KeepsSelectionOnItsItem)
{
    PeopleTable table;
    auto people = fourPeople();
    table.setPeople(people);
    clickRow(table, 0);
    clickHeader(table, 1);
    EXPECT_EQ(table.selectedItem()->name, "Zoe");

    people.front().weight = 200;
    table.setPeople(people);
    EXPECT_THAT(columnTexts(table, 0), ElementsAre("Bed 9", "Émile", "Zoe", "bed 10"));
    EXPECT_EQ(selectedText(table, 0), "Zoe");
    EXPECT_EQ(table.selectedItem()->weight, 200);

    people.insert(people.begin(), {5, "New", 0});
    table.setPeople(people);
    EXPECT_THAT(columnTexts(table, 0), ElementsAre("Bed 9", "New", "Émile", "Zoe", "bed 10"));
    EXPECT_EQ(selectedText(table, 0), "Zoe");
    EXPECT_EQ(table.selectedItem()->name, "Zoe");
}

TEST(ItemTable, ClearsSelectionOfRemovedItem)
{
    PeopleTable table;
    table.setPeople(numberedPeople(1, 3));
    clickRow(table, 0);
    table.setPeople(numberedPeople(2, 4));
    EXPECT_EQ(table.selectedItem(), nullptr);
}

TEST(ItemTable, KeepsScrollPositionOnRefresh)
{
    PeopleTable table;
    table.setPeople(numberedPeople(100, 160));
    clickRow(table, 0);
    table.scrollToBottom();
    const std::string top = table.topName();
    ASSERT_NE(top, "100");

    table.setPeople(numberedPeople(1, 160));
    QCoreApplication::processEvents();
    EXPECT_EQ(table.topName(), top);
    EXPECT_EQ(selectedText(table, 0), "100");

    table.setPeople(numberedPeople(500, 700));
    EXPECT_EQ(table.topName(), "500");
}

TEST(ItemTable, FormatsFewRowsWhenSortingLargeTable)
{
    PeopleTable table;
    table.setPeople(numberedPeople(1, 20'000));
    clickHeader(table, 1);
    clickHeader(table, 1);
    EXPECT_EQ(table.topName(), "20000");
    EXPECT_LT(table.rowsFormatted, 500);
}

} // namespace
} // namespace sphygma::test
