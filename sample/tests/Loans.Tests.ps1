BeforeAll {
    Import-Module "$PSScriptRoot/../Library/Library.psd1" -Force
}

Describe 'New-Loan' {
    BeforeEach {
        Mock Invoke-LibraryRequest -ModuleName Library {
            [pscustomobject]@{ id = 7; barcode = $Body.barcode; member = $Body.member; due = $Body.due }
        }
    }

    It 'lends for three weeks' {
        (New-Loan C004417 M2081).Due.Date | Should -Be (Get-Date).AddDays(21).Date
    }

    It 'lends until a date' {
        $loan = @{ Barcode = 'C004417'; Member = 'M2081'; Until = '2031-03-01' }
        (New-Loan @loan).Due.Year | Should -Be 2031
    }

    It 'refuses both a length and a date' {
        { New-Loan C004417 M2081 -Weeks 2 -Until '2031-03-01' } | Should -Throw
    }
}

Describe 'Get-LateFee' {
    It 'stops growing at twelve' {
        InModuleScope Library { Get-LateFee -DaysLate 400 | Should -Be 12 }
    }
}
