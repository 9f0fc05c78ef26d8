function Add-Book {
    <#
    .SYNOPSIS
    Adds copies of a book to the stock.

    .DESCRIPTION
    With an ISBN, the title and author are looked up. Older books have none, and are described by hand.

    .EXAMPLE
    Add-Book 9780000000002 -Copies 3

    .EXAMPLE
    Add-Book -Title 'Parish Maps' -Author Unknown -Format Hardback
    #>
    [CmdletBinding(SupportsShouldProcess, DefaultParameterSetName = 'LookUp')]
    param(
        [Parameter(Mandatory, Position = 0, ValueFromPipelineByPropertyName, ParameterSetName = 'LookUp')]
        [ValidatePattern('^97[89]\d{10}$')]
        [string]$Isbn,

        [Parameter(Mandatory, ParameterSetName = 'ByHand')]
        [string]$Title,

        [Parameter(Mandatory, ParameterSetName = 'ByHand')]
        [string]$Author,

        [BookFormat]$Format = 'Paperback',

        [ValidateRange(1, 20)]
        [int]$Copies = 1
    )

    process {
        $book = @{ isbn = $Isbn; title = $Title; author = $Author; format = "$Format"; copies = $Copies }
        if ($PSCmdlet.ShouldProcess("$Isbn$Title")) {
            Invoke-LibraryRequest books -Method Post -Body $book
        }
    }
}
