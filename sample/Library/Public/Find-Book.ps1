function Find-Book {
    <#
    .SYNOPSIS
    Searches the branch's stock.

    .PARAMETER Title
    Words from the title.

    .PARAMETER Author
    The author's surname.

    .PARAMETER Isbn
    A thirteen-digit ISBN, without hyphens.

    .PARAMETER Barcode
    The label on one copy.

    .PARAMETER Format
    Only copies in these formats.

    .PARAMETER Available
    Only copies that are on the shelf.

    .PARAMETER First
    The most results to return.

    .EXAMPLE
    Find-Book 'Treasure Island' -Available

    .EXAMPLE
    Find-Book -Author Austen -Format LargePrint, Audio

    .EXAMPLE
    Find-Book -Writer Shelley -First 5
    #>
    [CmdletBinding(DefaultParameterSetName = 'ByTitle')]
    [OutputType('Library.Book')]
    param(
        [Parameter(Mandatory, Position = 0, ParameterSetName = 'ByTitle')]
        [string]$Title,

        [Parameter(Mandatory, ParameterSetName = 'ByAuthor')]
        [string]$Author,

        [Parameter(Mandatory, ParameterSetName = 'ByIsbn')]
        [ValidatePattern('^97[89]\d{10}$')]
        [string]$Isbn,

        [Parameter(Mandatory, ValueFromPipelineByPropertyName, ParameterSetName = 'ByBarcode')]
        [string]$Barcode,

        [Parameter(ParameterSetName = 'ByTitle')]
        [Parameter(ParameterSetName = 'ByAuthor')]
        [BookFormat[]]$Format,

        [switch]$Available,

        [ValidateRange(1, 500)]
        [Alias('Limit')]
        [int]$First = 50
    )

    process {
        $query = @{ limit = $First; available = $Available.IsPresent; format = $Format -join ',' }
        switch ($PSCmdlet.ParameterSetName) {
            'ByIsbn' { $query.isbn = $Isbn }
            'ByBarcode' { $query.barcode = $Barcode }
            default { $query.title = $Title; $query.author = $Author }
        }
        Invoke-LibraryRequest books -Query $query
    }
}
