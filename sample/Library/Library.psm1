enum BookFormat {
    Hardback
    Paperback
    LargePrint
    Audio
}

$script:Session = $null

foreach ($folder in 'Private', 'Public') {
    foreach ($file in Get-ChildItem -Path (Join-Path $PSScriptRoot $folder) -Filter *.ps1) {
        . $file.FullName
    }
}
