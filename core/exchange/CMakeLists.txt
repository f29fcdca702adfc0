find_package(Qt6 6.4 REQUIRED COMPONENTS Network)
find_library(ZIP zip REQUIRED)

add_library(sphygma_exchange STATIC
    diary/calendar.cpp
    diary/cell_text.cpp
    diary/columns.cpp
    diary/delimited_sheet.cpp
    diary/diary.cpp
    diary/entries.cpp
    diary/fhir_sheet.cpp
    diary/json_sheet.cpp
    diary/moments.cpp
    diary/sections.cpp
    diary/sheet.cpp
    diary/spacelabs_sheet.cpp
    diary/workbook_sheets.cpp
    export.cpp
    fhir.cpp
    gdt/folder.cpp
    gdt/practice.cpp
    gdt/record.cpp
    hl7.cpp
    outgoing.cpp
    readings_csv.cpp
    research.cpp
    sending/attempt.cpp
    sending/courier.cpp
    sending/https_line.cpp
    sending/mllp_line.cpp
    sending/outbox.cpp
    sending/parcel.cpp
    sending/queueing.cpp
)
sphygma_source(sphygma_exchange)
target_link_libraries(sphygma_exchange PUBLIC sphygma_records PRIVATE Qt6::Network ${ZIP})
